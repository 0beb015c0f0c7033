// Loops that call a subject. Each copy of this module is a call site of its own.
const inputs = Array.from({ length: 100_000 }, (_, i) => (i * 7919) % 1009);

export const testing = (subject) => () => {
  let passed = 0;
  for (let i = 0; i < inputs.length; i++) if (subject(inputs[i])) passed++;
  return passed;
};

export const testingInstance = (subject) => () => {
  let passed = 0;
  for (let i = 0; i < inputs.length; i++) if (subject.test(inputs[i])) passed++;
  return passed;
};

export const applying = (subject) => () => {
  let total = 0;
  for (let i = 0; i < inputs.length; i++) total ^= subject(inputs[i]);
  return total;
};

export const applyingInstance = (subject) => () => {
  let total = 0;
  for (let i = 0; i < inputs.length; i++) total ^= subject.apply(inputs[i]);
  return total;
};
