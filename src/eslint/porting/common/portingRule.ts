/** What the porting rules have in common: they skip JavaScript, and they need type information. */
import type { TSESLint } from "@typescript-eslint/utils";
import { sectionOf } from "../../manual.js";
import { Checker } from "./Checker.js";

export type Context<Message extends string = string> = Readonly<TSESLint.RuleContext<Message, []>>;

interface Definition<Message extends string> {
  readonly name: string;
  readonly description: string;
  readonly messages: Record<Message, string>;
  readonly hasSuggestions: boolean;
  readonly create: (context: Context<Message>, checker: Checker) => TSESLint.RuleListener;
}

export type PortingRule = TSESLint.RuleModule<string> & { readonly name: string };

const NO_TYPES =
  "The porting rules of java-function need type information. In your ESLint config, use the parser of typescript-eslint " +
  "and set languageOptions: { parserOptions: { projectService: true } } for this file.";

export function portingRule<Message extends string>(definition: Definition<Message>): PortingRule {
  const { name, description, messages, hasSuggestions, create } = definition;
  return {
    name,
    meta: {
      type: "problem",
      docs: { description, url: sectionOf(name) },
      hasSuggestions,
      schema: [],
      messages: { ...messages, noTypes: NO_TYPES },
    },
    create(context) {
      const isTypeScriptFile = /\.[cm]?tsx?$/.test(context.filename);
      if (!isTypeScriptFile && !isTypeScriptComponent(context)) return {};
      const checker = Checker.of(context.sourceCode);
      if (checker) return create(context, checker);
      return isTypeScriptFile ? askForTypes(context) : {};
    },
  };
}

const isTypeScriptComponent = ({ filename, sourceCode }: Context): boolean =>
  /\.(vue|svelte)$/.test(filename) && /<script[^>]*\slang=["']tsx?["']/.test(sourceCode.text);

/** The files in which one of the rules has asked already, so that the other seven do not repeat the message. */
const asked = new WeakSet<object>();

function askForTypes(context: Context): TSESLint.RuleListener {
  return {
    Program(program) {
      if (!asked.has(program)) context.report({ loc: { line: 1, column: 0 }, messageId: "noTypes" });
      asked.add(program);
    },
    "Program:exit": (program) => void asked.delete(program),
  };
}
