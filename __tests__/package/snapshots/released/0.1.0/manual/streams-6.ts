import { Objects, Optional, Stream } from "java-function";

const ports = new Map([["web", 80]]);
const portOf = (name: string) => Optional.ofNullable(ports.get(name));

console.log(
  portOf("web").map((port) => port + 1),
  portOf("ftp"),
); // => Optional[81] Optional.empty
console.log(portOf("ftp").orElse(null), Optional.of(0).isPresent()); // => null true
console.log(Stream.of(null, "a").filter(Objects.nonNull).findFirst().get().length); // => 1
