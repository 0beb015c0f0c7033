/* global document */
// The search takes a colon, a caret or a tilde for its own syntax, and fails on `Integer::parseInt`.
document.addEventListener(
  "input",
  ({ target }) => {
    if (target.id !== "tsd-search-input" || !/[:^~]/.test(target.value)) return;
    target.value = target.value.replace(/\.?:+/g, ".").replace(/[\^~]/g, "");
  },
  true,
);
