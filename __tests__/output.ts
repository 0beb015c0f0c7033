import { format } from "node:util";

/** The lines that `code` says it prints: its comments that start with "=>". */
export function promisedOutput(code: string) {
  return [...code.matchAll(/\/\/ => (.*)/g)].map((match) => match[1]);
}

/** The lines that `program` prints, up to the end of its promises. */
export async function outputOf(program: () => void) {
  const lines: string[] = [];
  const log = jest
    .spyOn(console, "log")
    .mockImplementation((...args) => lines.push(...format(...args).split("\n")));
  try {
    program();
    await new Promise((resolve) => setTimeout(resolve));
  } finally {
    log.mockRestore();
  }
  return lines;
}
