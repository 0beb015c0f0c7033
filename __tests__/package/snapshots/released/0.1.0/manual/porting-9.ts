import { Objects, Stream } from "java-function";

class Point {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}
  equals(other: unknown): boolean {
    return other instanceof Point && other.x === this.x && other.y === this.y;
  }
  hashCode(): number {
    return Objects.hash(this.x, this.y);
  }
}
console.log(Stream.of(new Point(1, 2), new Point(1, 2)).distinct().count()); // => 1
