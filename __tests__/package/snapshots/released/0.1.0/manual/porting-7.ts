import { IllegalArgumentException, Integer, RuntimeException } from "java-function";

function port(text: string): number {
  try {
    return Integer.parseInt(text);
  } catch (e) {
    if (e instanceof IllegalArgumentException) throw new RuntimeException("bad port", { cause: e });
    throw e;
  }
}

try {
  port("1e3");
} catch (e) {
  console.log(String(e)); // => RuntimeException: bad port
}
