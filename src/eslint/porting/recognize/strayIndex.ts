import type * as ts from "typescript";
import type { Checker } from "../common/Checker.js";
import { isOptional, isRest } from "../common/declarations.js";

/** The names of a parameter that is meant for the index, such as `i`, `position` or `rowIndex`, or is not used. */
const INDEX = /^(_.*|i)$|((^|_)(index|idx|pos|position)|Index|Idx|Pos|Position)(?![a-z])/;

/**
 * Whether a callback takes the index for something else. The index is its argument at `position`, after an
 * `element`.
 */
export function mistakesIndex(
  checker: Checker,
  signatures: readonly ts.Signature[],
  position: number,
  element: ts.Type | undefined,
): boolean {
  const { types } = checker;
  // A function that cannot do without the index was written for it.
  if (!signatures.some(({ parameters }) => parameters.slice(position).every(isOptional))) return false;

  const takesElement = (overload: ts.Signature): boolean => {
    const declared = typeAt(checker, overload, position - 1);
    const type = declared?.isTypeParameter() ? declared.getConstraint() : declared;
    return !type || checker.alternativesOf(element).some((one) => types.isTypeAssignableTo(one, type));
  };
  return (signatures.length > 1 ? signatures.filter(takesElement) : signatures).some((signature) => {
    const type = typeAt(checker, signature, position);
    if (!type || INDEX.test(parameterAt(signature, position)!.name)) return false;
    return types.isTypeAssignableTo(types.getNumberType(), type);
  });
}

const parameterAt = ({ parameters }: ts.Signature, position: number): ts.Symbol | undefined =>
  parameters[position] ?? parameters.find(isRest);

/** The type of the argument that `signature` accepts at `position`. */
function typeAt(checker: Checker, signature: ts.Signature, position: number): ts.Type | undefined {
  const parameter = parameterAt(signature, position);
  const declared = parameter && checker.types.getTypeOfSymbol(parameter);
  if (!declared || !isRest(parameter)) return declared;
  return checker.types.isTupleType(declared)
    ? checker.typeArgumentsOf(declared)[position - signature.parameters.indexOf(parameter)]
    : declared.getNumberIndexType();
}
