// The page of a type: for each of Java's overloads, its signature, the one to call here, the comment and the examples.
import { DefaultTheme, DefaultThemeRenderContext, JSX } from "typedoc";
import { lineOf, selfOf, shownOf } from "./model.mjs";

const h = JSX.createElement;

/** The page or the member that a name in a signature stands for. */
function targetOf(project, name) {
  const path = name.split(".");
  if (!/.Like$/.test(name)) return project.getChildByName(path);
  return project.getChildByName([...name.replace(/Like$/, "").split("."), path.at(-1)]);
}

/** A line of code whose types are links. */
function linked(context, code) {
  return code.split(/((?<![\w.])[A-Z]\w*(?:\.[A-Z]\w*)*)/).map((part, i) => {
    const target = i % 2 === 1 && targetOf(context.page.project, part);
    return target && target !== context.page.model ? h("a", { href: context.urlTo(target) }, part) : part;
  });
}

function signatures(context, javaLines, ourLine) {
  const row = (label, content) => [
    h("dt", null, label),
    h("dd", { class: label.toLowerCase() }, h("code", null, content)),
  ];
  return h("dl", { class: "signatures" }, [
    javaLines.length > 0 && row("Java", javaLines.join("\n")),
    ourLine && row("Here", linked(context, ourLine)),
  ]);
}

/** The result of a long line gets a line of its own. */
const withResultsInSight = (example) => example.replace(/^(.{60,}) (\/\/ (=>|throws) )/gm, "$1\n$2");

function comment(context, { text, examples }) {
  const blocks = examples.map((example) => `\`\`\`ts\n${withResultsInSight(example)}\n\`\`\``);
  const markdown = [text, ...blocks].filter(Boolean).join("\n\n");
  return (
    markdown &&
    h("div", { class: "tsd-comment tsd-typography" }, h(JSX.Raw, { html: context.markdown(markdown) }))
  );
}

/** A method that Java has in another type than the page's says where. */
const javaLineOf = (type, { owner, text }) => (owner === type.java?.owner ? text : `${text} // in ${owner}`);

function memberBody(context, { type, member, like, leftOut, doc }) {
  if (like) {
    return [signatures(context, [], `type ${like.name} =\n  ${like.definition}`), comment(context, like.doc)];
  }
  if (leftOut) {
    return [
      signatures(
        context,
        leftOut.map((java) => javaLineOf(type, java)),
      ),
      comment(context, doc),
    ];
  }
  if (member.constant) {
    return [
      signatures(context, [], `${member.isStatic ? "static " : ""}${member.name}: ${member.constant}`),
      comment(context, member.doc),
    ];
  }
  return [
    comment(context, { ...member.doc, examples: [] }),
    member.overloads.map((overload, i) => [
      signatures(
        context,
        overload.java.map((java) => javaLineOf(type, java)),
        lineOf(type, member, overload),
      ),
      comment(context, withoutLaterExamples(overload.doc, member.overloads.slice(i + 1))),
    ]),
    comment(context, { ...member.doc, text: "" }),
    member.exampleAt && linkToExample(context, member.exampleAt),
  ];
}

/** An example that overloads share stands once, after the last of them. */
function withoutLaterExamples({ text, examples }, later) {
  return { text, examples: examples.filter((it) => !later.some(({ doc }) => doc.examples.includes(it))) };
}

function linkToExample(context, path) {
  const href = context.urlTo(context.page.project.getChildByName(path.split(/\.(?![^[]*\])/)));
  return h("p", null, "For an example, see ", h("a", { href }, path), ".");
}

const GROUPS = {
  "As a parameter": ({ like }) => like,
  Constructor: ({ member }) => member?.name === "constructor",
  "Abstract methods": ({ member }) => member?.isAbstract,
  Statics: ({ member }) => member?.isStatic,
  Methods: ({ member }) => member && !member.isStatic && !member.isAbstract && member.name !== "constructor",
  "Left out": ({ leftOut }) => leftOut,
};

function group(context, title, children) {
  context.page.startNewSection(title);
  const members = children.map((child) => {
    const anchor = context.getAnchor(child);
    context.page.pageHeadings.push({ link: `#${anchor}`, text: child.name, kind: child.kind });
    const heading = h("h3", { id: anchor }, h("a", { href: `#${anchor}` }, child.name));
    return h("section", { class: "member" }, heading, memberBody(context, shownOf.get(child)));
  });
  return h("section", null, h("h2", null, title), members);
}

function typePage(context, page) {
  const { type } = shownOf.get(page);
  if (type.kind === "function") return memberBody(context, { type, member: type.members[0] });

  const children = page.children ?? [];
  const link = (child) => h("a", { href: context.urlTo(child) }, child.name);
  const nested = children.filter((child) => shownOf.get(child).type !== type);
  const line = `${type.kind === "class" ? "" : `${type.kind} `}${selfOf(type)}${type.parent ? ` extends ${type.parent}` : ""}`;
  const groups = Object.entries(GROUPS)
    .map(([title, isIn]) => [
      title,
      children.filter((child) => !nested.includes(child) && isIn(shownOf.get(child))),
    ])
    .filter(([, members]) => members.length > 0);
  const index = [
    ...groups.filter(([title]) => title !== "Left out").flatMap(([, members]) => members),
    ...nested,
  ];
  return [
    signatures(context, type.java ? [type.java.text.replace(" ", ` ${type.java.packageName}.`)] : [], line),
    comment(context, type.doc),
    index.length > 0 && h("nav", { class: "members", "aria-label": "Members" }, index.map(link)),
    groups.map(([title, members]) => group(context, title, members)),
  ];
}

class JavaContext extends DefaultThemeRenderContext {
  constructor(...args) {
    super(...args);
    const { reflectionTemplate } = this;
    this.reflectionTemplate = (event) =>
      shownOf.has(event.model)
        ? h(JSX.Fragment, null, typePage(this, event.model))
        : reflectionTemplate(event);
  }
}

export class JavaTheme extends DefaultTheme {
  ContextClass = JavaContext;
}
