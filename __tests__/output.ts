import { format } from "node:util";

/** The lines that `code` says it prints: its comments that start with "=>". */
export function promisedOutput(code: string) {
  return [...code.matchAll(/\/\/ => (.*)/g)].map((match) => match[1]);
}

/** The lines that `program` prints, until its result and the promises that need no timer have settled. */
export async function outputOf(program: () => unknown) {
  const lines: string[] = [];
  const spies = (["log", "error"] as const).map((method) =>
    jest.spyOn(console, method).mockImplementation((...args) => lines.push(...format(...args).split("\n"))),
  );
  try {
    await program();
    await new Promise((resolve) => setTimeout(resolve));
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
  return lines;
}
