/** Runs one case against this library. Its twin is java/Interpreter.java. */
import * as library from "java-function";
import { Boom, helpers } from "./helpers.js";
import { type Node, parse } from "./parser.js";
import { show } from "./show.js";

const MAX_CALLS = 150;

type Scope = Record<string, unknown>;
type Callable = (...args: unknown[]) => unknown;

/** Runs a case in which `nothing` stands for Java's null. */
export function run(text: string, nothing: null | undefined) {
  const trace: string[] = [];

  function evaluate(node: Node, scope: Scope): unknown {
    switch (node.kind) {
      case "literal":
        return node.value ?? nothing;
      case "name":
        return node.name in scope ? scope[node.name] : Reflect.get(library, node.name);
      case "lambda":
        return closure(node, scope);
      case "member": {
        const receiver = (node.target ? evaluate(node.target, scope) : helpers) as Scope;
        const member = receiver[node.name];
        const args = node.args?.map((arg) => evaluate(arg, scope));
        const result = args ? Reflect.apply(member as Callable, receiver, args) : member;
        // A void method may hand back its lambda's result, as any JavaScript function may.
        return node.name === "accept" ? undefined : result;
      }
    }
  }

  function closure({ label, params, body }: Node & { kind: "lambda" }, scope: Scope) {
    const call: Callable = (...args) => {
      if (label > 0) {
        if (trace.length === MAX_CALLS) throw new Boom();
        trace.push(`${label}(${args.map(show)})`);
      }
      return evaluate(body, { ...scope, ...Object.fromEntries(params.map((param, i) => [param, args[i]])) });
    };
    return Object.defineProperty(call, "length", { value: params.length });
  }

  let outcome;
  try {
    outcome = show(evaluate(parse(text), {}));
  } catch (error) {
    outcome = `throws ${(error as Error).name}`;
  }
  return { outcome, trace: trace.join(" ") };
}
