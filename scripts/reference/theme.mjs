// Renders the page of a type. Each overload has Java's signature, the library's signature, the comment and the examples.
import { DefaultTheme, DefaultThemeRenderContext, JSX } from "typedoc";
import { lineOf, selfOf, shownOf } from "./model.mjs";

const h = JSX.createElement;

/** Returns the page or the member that a name in a signature refers to. */
function targetOf(project, name) {
  const path = name.split(".");
  if (!/.Like$/.test(name)) return project.getChildByName(path);
  return project.getChildByName([...name.replace(/Like$/, "").split("."), path.at(-1)]);
}

/** Renders `code` with a link on each type. */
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
    ourLine && row("TypeScript", linked(context, ourLine)),
  ]);
}

/** Moves the result comment of a long line to a line of its own. */
const withResultsInSight = (example) => example.replace(/^(.{60,}) (\/\/ (=>|throws) )/gm, "$1\n$2");

function comment(context, { text, examples }) {
  const blocks = examples.map((example) => `\`\`\`ts\n${withResultsInSight(example)}\n\`\`\``);
  const markdown = [text, ...blocks].filter(Boolean).join("\n\n");
  return (
    markdown &&
    h("div", { class: "tsd-comment tsd-typography" }, h(JSX.Raw, { html: context.markdown(markdown) }))
  );
}

/** If Java declares the method in a different type than this page's, adds a comment that names that type. */
const javaLineOf = (type, { owner, text }) => (owner === type.java?.owner ? text : `${text} // in ${owner}`);

/** The entry of a left-out method has Java's signatures, the reason, the replacement and any warnings. */
function omissionBody(context, { type, omission, declarations }) {
  const { reason, replacement, notes } = omission;
  const what = omission.method.includes("(") ? "This overload" : "This method";
  return [
    signatures(
      context,
      declarations.map((java) => javaLineOf(type, java)),
    ),
    comment(context, { text: `${what} is left out. ${reason} For example, write:`, examples: [replacement] }),
    comment(context, { text: notes.join("\n\n"), examples: [] }),
  ];
}

function memberBody(context, shown) {
  const { type, member, like, omission } = shown;
  if (omission) return omissionBody(context, shown);
  if (like) {
    return [signatures(context, [], `type ${like.name} =\n  ${like.definition}`), comment(context, like.doc)];
  }
  if (member.constant) {
    return [
      signatures(context, [], `${member.isStatic ? "static " : ""}${member.name}: ${member.constant}`),
      comment(context, member.doc),
    ];
  }
  return [
    comment(context, { ...member.doc, examples: [] }),
    member.overloads.map((overload) => [
      signatures(
        context,
        overload.java.map((java) => javaLineOf(type, java)),
        lineOf(type, member, overload),
      ),
      comment(context, overload.doc),
    ]),
    comment(context, { ...member.doc, text: "" }),
    member.exampleAt && linkToExample(context, member.exampleAt),
  ];
}

function linkToExample(context, path) {
  const href = context.urlTo(context.page.project.getChildByName(path.split(/\.(?![^[]*\])/)));
  return h("p", null, "For an example, see ", h("a", { href }, path), ".");
}

const GROUPS = {
  "Parameter type": ({ like }) => like,
  Constructor: ({ member }) => member?.name === "constructor",
  "Abstract methods": ({ member }) => member?.isAbstract,
  "Static members": ({ member }) => member?.isStatic,
  Methods: ({ member }) => member && !member.isStatic && !member.isAbstract && member.name !== "constructor",
  "Left out": ({ omission }) => omission,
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
