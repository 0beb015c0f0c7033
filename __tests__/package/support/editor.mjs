// TypeScript's language service, as an editor drives it.
import { join } from "node:path";
import ts from "typescript";

const CURSOR = "¦";

/** Opens `text` as a file in `folder`. Each `¦` in it is a place for the cursor, which is named by its line. */
export function open(folder, text) {
  const file = join(folder, "probe.ts");
  const content = text.replaceAll(CURSOR, "");
  const readFile = (name) => (name === file ? content : ts.sys.readFile(name));
  const service = ts.createLanguageService({
    ...ts.sys,
    readFile,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, types: [] }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(readFile(name) ?? ""),
    getScriptVersion: () => "1",
  });

  const cursors = [...text.matchAll(new RegExp(`^.*${CURSOR}.*`, "gm"))].map(({ 0: line, index }, i) => {
    const position = index + line.indexOf(CURSOR) - i;
    return {
      line,
      completions: () =>
        service.getCompletionsAtPosition(file, position)?.entries.map(({ name }) => name) ?? [],
      signature() {
        const help = service.getSignatureHelpItems(file, position);
        const { parameters, documentation, tags } = help.items[help.selectedItemIndex];
        return {
          parameters: parameters.map(({ displayParts }) => ts.displayPartsToString(displayParts)),
          comment: ts.displayPartsToString(documentation),
          tags: tags.map(({ name }) => name),
        };
      },
      /** The file that go-to-definition opens, through a declaration map, and its text from that place on. */
      definition() {
        const [{ fileName, textSpan }] = service.getDefinitionAtPosition(file, position) ?? [{}];
        if (fileName === undefined) return { file: "", text: "" };
        const declared = { fileName, pos: textSpan.start };
        const mapped = service.getSourceMapper().tryGetSourcePosition(declared) ?? declared;
        return { file: mapped.fileName, text: readFile(mapped.fileName).slice(mapped.pos).split("\n")[0] };
      },
    };
  });
  return { cursors, program: service.getProgram(), file };
}

/** Every public function and method: an expression for it, and the most parameters that a user can give it. */
export function publicFunctions(folder) {
  const { program, file } = open(
    folder,
    `import * as J from "java-function";
    const roots = {
      J,
      guard: null! as J.Predicate.Guard<unknown, string>,
      guarded: null! as J.Predicate.Guarded<string | null, string>,
      builder: J.Stream.builder(),
      ints: J.IntStream.builder(),
      longs: J.LongStream.builder(),
      doubles: J.DoubleStream.builder(),
    };
    declare const any: any;`,
  );
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file);
  const isHidden = (declaration) =>
    ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === "hidden");
  const isPublic = (declaration) =>
    !program.isSourceFileDefaultLibrary(declaration.getSourceFile()) &&
    !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier);

  const functions = [];
  function visit(type, path) {
    const signatures = type.getCallSignatures().filter(({ declaration }) => !isHidden(declaration));
    if (signatures.length > 0) {
      const counts = signatures.map(
        ({ parameters }) => parameters.filter(({ name }) => name !== "only").length,
      );
      functions.push({ path, most: Math.max(...counts) });
    }
    if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return;
    for (const member of type.getProperties()) {
      // A nested class also inherits itself, as a static of its parent.
      const isNew = /^\w+$/.test(member.name) && !path.split(".").includes(member.name);
      if (isNew && (member.declarations ?? []).every(isPublic)) {
        visit(checker.getTypeOfSymbol(member), `${path}.${member.name}`);
      }
    }
  }
  visit(checker.getTypeAtLocation(source.statements[1].declarationList.declarations[0].name), "roots");
  return { prelude: source.text, functions };
}
