export * from "./Filter.js";
// The parent must load first.
export * from "./AcceptAll.js";
