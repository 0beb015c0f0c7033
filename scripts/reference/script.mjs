// Builds the site's own script: the menu, and the search with its index. TypeDoc's search has no hook for parsing or ranking.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { JSX, PageEvent, RendererEvent } from "typedoc";
import { javaClasses, shownOf } from "./model.mjs";
import { placeOfReflection, placesInManual } from "./search/places.mjs";

const SCRIPT = "assets/site.js";

/** The pages to suggest when a search finds nothing. */
const SUGGESTIONS = [
  ["Read the porting guide", "documents/Porting_guide.html"],
  ["Look up everyday Java", "documents/Look-up.html"],
  ["See what is left out", "documents/What_is_left_out.html"],
];

export function addScript(renderer) {
  const places = [];
  renderer.hooks.on("body.end", (context) =>
    JSX.createElement("script", { defer: true, src: context.relativeURL(SCRIPT) }),
  );

  renderer.on(PageEvent.END, ({ model, url, contents }) => {
    if (!model.isDocument() && url !== "index.html") return;
    const [, content] = /<div class="col-content".*?>(.*)<div class="col-sidebar">/s.exec(contents);
    places.push(...placesInManual(model.isDocument() ? model.name : "Front page", url, content));
  });

  renderer.on(RendererEvent.END, ({ project, outputDirectory }) => {
    for (const reflection of Object.values(project.reflections).filter((it) => shownOf.has(it))) {
      places.push(placeOfReflection(reflection, renderer.router.getFullUrl(reflection)));
    }
    buildSync({
      stdin: {
        contents: `
          import { startMenu } from "./menu.mjs";
          import { startSearch } from "./search/dialog.mjs";
          startMenu();
          startSearch(${JSON.stringify({ places, classes: javaClasses })}, ${JSON.stringify(SUGGESTIONS)});`,
        resolveDir: fileURLToPath(new URL(".", import.meta.url)),
      },
      bundle: true,
      minify: true,
      outfile: join(outputDirectory, SCRIPT),
    });
    // Each page still loads TypeDoc's search index, so the file is emptied and not deleted.
    writeFileSync(join(outputDirectory, "assets/search.js"), "");
  });
}
