class Planet {
  static readonly EARTH = new Planet("EARTH", 1);
  static readonly MARS = new Planet("MARS", 0.38);
  static values(): Planet[] {
    return [Planet.EARTH, Planet.MARS];
  }

  private constructor(
    readonly name: string,
    private readonly gravity: number,
  ) {}
  weigh(kilos: number): number {
    return kilos * this.gravity;
  }
  toString(): string {
    return this.name;
  }
}
console.log(Planet.values().join(", "), Planet.MARS.weigh(100)); // => EARTH, MARS 38
