import { readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { basename, dirname, join } from "node:path";
import { addSegment, GenMapping, toEncodedMap } from "@jridgewell/gen-mapping";
import ts from "typescript";

const parse = (file) => ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true);

/** Where each declaration below `root` is, by its path, such as `.Integer.sum`. Overloads share a path. */
function placesIn(root, path = "", places = new Map()) {
  if (ts.isBlock(root) || ts.isParameter(root) || ts.isTypeParameterDeclaration(root)) return places;
  const isUnnamed = ts.isCallSignatureDeclaration(root) || ts.isConstructorDeclaration(root);
  const place = isUnnamed ? root : root.name;
  if (place !== undefined) {
    // The bundler tells helpers of one name apart by a suffix.
    path += isUnnamed ? "()" : `.${place.getText().replace(/\$\d+$/, "")}`;
    const { line, character } = root.getSourceFile().getLineAndCharacterOfPosition(place.getStart());
    places.set(path, [...(places.get(path) ?? []), [line, character]]);
  }
  ts.forEachChild(root, (child) => void placesIn(child, path, places));
  return places;
}

/**
 * Returns the map from the bundled declarations in `file` to the source, with an entry for each declared name.
 * The bundler's own map tells which file a statement came from, but has no entry for most members of a class.
 */
export function declarationMapOf(file) {
  const coarse = new SourceMap(JSON.parse(readFileSync(`${file}.map`, "utf8")));
  const bundle = parse(file);
  const map = new GenMapping({ file: basename(file) });
  const unclaimed = new Map();
  for (const statement of bundle.statements) {
    const start = bundle.getLineAndCharacterOfPosition(statement.getStart());
    const source = coarse.findEntry(start.line, Number.MAX_SAFE_INTEGER).originalSource;
    if (!unclaimed.has(source)) unclaimed.set(source, placesIn(parse(join(dirname(file), source))));
    for (const [path, places] of placesIn(statement)) {
      for (const place of places) {
        const original = unclaimed.get(source).get(path)?.shift();
        if (original !== undefined) addSegment(map, ...place, source, ...original);
      }
    }
  }
  return JSON.stringify(toEncodedMap(map));
}
