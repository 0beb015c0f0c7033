import { Record } from "java-function";

class Circle extends Record {
  constructor(readonly radius: number) {
    super();
  }
}
class Square extends Record {
  constructor(readonly side: number) {
    super();
  }
}
type Shape = Circle | Square;

function widthOf(shape: Shape): number {
  switch (true) {
    case shape instanceof Circle:
      return 2 * shape.radius;
    case shape instanceof Square:
      return shape.side;
    default:
      return shape satisfies never;
  }
}
console.log(widthOf(new Circle(2))); // => 4
