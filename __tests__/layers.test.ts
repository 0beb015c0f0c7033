import { join } from "node:path";
import { FlatCompat } from "@eslint/eslintrc";
import { Linter } from "eslint";

const root = join(__dirname, "..");
const { overrides } = jest.requireActual("../.eslintrc.cjs");
const config = new FlatCompat({ baseDirectory: root }).config({
  overrides: overrides.filter(({ rules }: Linter.Config) => rules?.["no-restricted-imports"]),
});

test.each([
  ["core/types/like.ts", "../../function/Predicate.js", false],
  ["core/chain.ts", "../lang/exceptions.js", false],
  ["lang/Integer.ts", "../internal/values/kinds.js", false],
  ["internal/values/equality.ts", "../keyed/KeyTable.js", false],
  ["internal/keyed/access.ts", "../../util/Objects.js", false],
  ["internal/sorted/Range.ts", "../../util/TreeMap.js", false],
  ["util/Maps.ts", "../internal/keyed/tables.js", false],
  ["util/Maps.ts", "../internal/keyed/access.js", true],
  ["internal/values/text.ts", "../collections/reading.js", false],
  ["internal/collections/reading.ts", "../keyed/access.js", false],
  ["util/internal/mapLike.ts", "../../internal/keyed/tables.js", false],
  ["util/internal/BaseOptional.ts", "../../stream/Stream.js", false],
  ["function/BinaryOperator.ts", "../util/internal/heap.js", false],
  ["function/BinaryOperator.ts", "../util/internal/comparing.js", true],
  ["function/Predicate.ts", "../util/Comparator.js", false],
  ["function/BinaryOperator.ts", "../util/Optional.js", false],
  ["util/Maps.ts", "../stream/Stream.js", false],
  ["util/Optional.ts", "../stream/pipeline/Pipeline.js", false],
  ["stream/pipeline/Sink.ts", "../../eslint/functional-interface/read/scopes.js", false],
  ["stream/pipeline/Sink.ts", "../../index.js", false],
  ["stream/pipeline/Sink.ts", "../../core/errors.js", true],
  ["function/BinaryOperator.ts", "../util/Comparator.js", true],
  ["util/OptionalInt.ts", "../stream/IntStream.js", true],
])("may %s import %s? %s", (file, module, isAllowed) => {
  const messages = new Linter({ cwd: root }).verify(
    `import "${module}";`,
    [{ files: ["**/*.ts"] }, ...config],
    join(root, "src", file),
  );
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(isAllowed ? [] : ["no-restricted-imports"]);
});
