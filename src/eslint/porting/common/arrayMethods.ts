/** The methods of an array that pass each element, and then its index, to a callback. */
const FINDERS = ["find", "findIndex", "findLast", "findLastIndex"];
export const PREDICATE_METHODS = ["every", "filter", "some", ...FINDERS];
export const REDUCERS = ["reduce", "reduceRight"];
export const CALLBACK_METHODS = ["flatMap", "forEach", "map", ...PREDICATE_METHODS, ...REDUCERS];
