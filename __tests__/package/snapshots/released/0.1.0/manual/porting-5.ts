import { Functional, FunctionalInterface } from "java-function";

@FunctionalInterface({ defaults: ["scaled"] })
abstract class Shape extends Functional("area") {
  abstract area(): number;
  scaled(k: number): Shape {
    return Shape.from(() => this.area() * k * k);
  }
  static square(side: number): Shape {
    return Shape.from(() => side * side);
  }
}
console.log(Shape.square(2).scaled(3).area()); // => 36
