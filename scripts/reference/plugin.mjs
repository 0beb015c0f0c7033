// The TypeDoc plugin. It puts the types as a user calls them, from shown.ts, in the place of those that TypeDoc read.
import { Comment, CommentTag, Converter, DeclarationReflection, PageEvent, ReflectionKind } from "typedoc";
import { docsOf, omissionOf, shownOf, types } from "./model.mjs";
import { addSearch } from "./search/plugin.mjs";
import { withMarkedTables } from "./tables.mjs";
import { JavaTheme } from "./theme.mjs";

const KINDS = {
  class: ReflectionKind.Class,
  interface: ReflectionKind.Interface,
  enum: ReflectionKind.Enum,
  function: ReflectionKind.Function,
  type: ReflectionKind.TypeAlias,
};

const text = (value) => [{ kind: "text", text: value }];

/** Adds a page or a member. `docs` are what the search reads, and `shown` what the theme does. */
function add(project, parent, name, kind, docs, shown) {
  const reflection = new DeclarationReflection(name, kind, parent);
  reflection.comment = new Comment(
    text(
      docs
        .map((doc) => doc.text)
        .filter(Boolean)
        .join("\n\n"),
    ),
  );
  project.registerReflection(reflection, undefined, undefined);
  parent.addChild(reflection);
  shownOf.set(reflection, shown);
  return reflection;
}

function addType(project, type) {
  const [name, ...outer] = type.path.split(".").reverse();
  const parent = outer.length > 0 ? project.getChildByName(outer.reverse()) : project;
  const isFunction = type.kind === "function";
  const page = add(
    project,
    parent,
    name,
    KINDS[type.kind],
    isFunction ? docsOf(type.members[0]) : [type.doc],
    { type },
  );
  const packageName = type.java?.packageName ?? (type.path === "recordOf" ? "java.lang" : undefined);
  const category = type.path === "FunctionalInterface" ? undefined : packageName;
  page.comment.blockTags.push(new CommentTag("@category", text(category ?? "Functional interfaces")));
  if (isFunction) return;

  if (type.like) {
    add(project, page, `${name}Like`, ReflectionKind.Property, [type.like.doc], { type, like: type.like });
  }
  for (const member of type.members) {
    const kind = member.constant === undefined ? ReflectionKind.Method : ReflectionKind.Property;
    add(project, page, member.name, kind, docsOf(member), { type, member });
  }
  for (const method of new Set(type.leftOut.map(({ member }) => member))) {
    const leftOut = type.leftOut.filter(({ member }) => member === method);
    const { reason, replacement } = omissionOf(leftOut[0]);
    const doc = { text: `Left out. ${reason}\n\nWrite \`${replacement}\`.`, examples: [] };
    add(project, page, method, ReflectionKind.Method, [doc], { type, leftOut, doc });
  }
}

/** Mends what works only on a server. */
const forFiles = (html) =>
  html
    // A page at `file:` may not use another file's icons, and a script of TypeDoc's puts them in each page anyway.
    .replace(/href="[./]*assets\/icons\.svg#/g, 'href="#')
    // There, a link to a folder gives its listing.
    .replace(/href="((?:\.\.?\/)+)(?=[#"])/g, 'href="$1index.html');

export function load(app) {
  app.renderer.defineTheme("java", JavaTheme);
  app.renderer.on(PageEvent.END, (page) => (page.contents = forFiles(withMarkedTables(page.contents))));
  addSearch(app.renderer);

  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    const missing = project.children.filter(
      ({ name }) => !types.some(({ path }) => name.replace(/(.)Like$/, "$1") === path),
    );
    if (missing.length > 0) app.logger.error(`No page shows ${missing.map(({ name }) => name)}`);
    for (const child of [...project.children]) project.removeReflection(child);
    for (const type of types) addType(project, type);
    for (const page of project.documents) {
      page.name = /^# (.*)/.exec(page.content[0].text)[1];
      page.frontmatter.category = "Manual";
    }
  });
}
