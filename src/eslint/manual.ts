import { join } from "node:path";
import { pathToFileURL } from "node:url";

/**
 * Returns the address of a rule's section in the manual that is installed with the package.
 * Both `src/eslint/` and `dist/eslint/` are two folders below the package's root.
 */
export const sectionOf = (rule: string): string =>
  `${pathToFileURL(join(__dirname, "../../docs/eslint.md")).href}#${rule}`;
