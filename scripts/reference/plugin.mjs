// The TypeDoc plugin. It replaces the types that TypeDoc read with the simplified ones from shown.ts.
import { Comment, CommentTag, Converter, DeclarationReflection, PageEvent, ReflectionKind } from "typedoc";
import { docsOf, omissionOf, shownOf, types } from "./model.mjs";
import { addScript } from "./script.mjs";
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

/** Adds a page or a member. The search indexes `docs`, and the theme renders `shown`. */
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
  for (const omission of new Set(type.leftOut.map(omissionOf))) {
    const declarations = type.leftOut.filter((java) => omissionOf(java) === omission);
    const name = omission.method.replaceAll(",", ", ");
    const docs = omission.notes.map((note) => ({ text: note }));
    add(project, page, name, ReflectionKind.Method, docs, { type, omission, declarations });
  }
}

/** Fixes the links that work only on a server, so that the site can also be opened from disk. */
const forFiles = (html) =>
  html
    // A `file:` page may not load icons from another file. A TypeDoc script copies them into each page anyway.
    .replace(/href="[./]*assets\/icons\.svg#/g, 'href="#')
    // A `file:` link to a folder shows a listing, and not the folder's index.html.
    .replace(/href="((?:\.\.?\/)+)(?=[#"])/g, 'href="$1index.html');

/** Adds a link that skips to the content, and turns the menu's link into a button, which `menu.mjs` operates. */
const forKeyboard = (html) =>
  html
    .replace(
      '<header class="tsd-page-toolbar">',
      '<a class="skip-link" href="#main-content">Skip to content</a>$&',
    )
    .replace(
      '<div class="col-content">',
      '<div class="col-content" id="main-content" role="main" tabindex="-1">',
    )
    .replace(
      /<a href="#" (class="tsd-widget menu".*?) data-toggle="menu"(.*?)<\/a>/s,
      '<button type="button" aria-expanded="false" $1$2</button>',
    );

export function load(app) {
  app.renderer.defineTheme("java", JavaTheme);
  app.renderer.on(
    PageEvent.END,
    (page) => (page.contents = forKeyboard(forFiles(withMarkedTables(page.contents)))),
  );
  addScript(app.renderer);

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
