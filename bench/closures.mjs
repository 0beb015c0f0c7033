// The least that a library of plain closures could be.
export const and = (f, g) => (x) => f(x) && g(x);
export const not = (f) => (x) => !f(x);
export const andThen = (f, g) => (x) => g(f(x));
