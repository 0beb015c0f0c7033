// Gives the site its own search. TypeDoc's has no hook for reading a query, nor for ranking.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { JSX, PageEvent, RendererEvent } from "typedoc";
import { shownOf } from "../model.mjs";
import { placeOfReflection, placesInManual } from "./places.mjs";

const SCRIPT = "assets/java-search.js";

const WAYS = [
  ["Read the porting guide", "documents/Porting_guide.html"],
  ["Look through everyday Java", "documents/Look-up.html"],
  ["See what is left out", "documents/What_is_left_out.html"],
];

export function addSearch(renderer) {
  const places = [];
  renderer.hooks.on("body.end", (context) =>
    JSX.createElement("script", { defer: true, src: context.relativeURL(SCRIPT) }),
  );

  renderer.on(PageEvent.END, ({ model, url, contents }) => {
    if (!model.isDocument() && url !== "index.html") return;
    const [, content] = /<div class="col-content">(.*)<div class="col-sidebar">/s.exec(contents);
    places.push(...placesInManual(model.isDocument() ? model.name : "Front page", url, content));
  });

  renderer.on(RendererEvent.END, ({ project, outputDirectory }) => {
    for (const reflection of Object.values(project.reflections).filter((it) => shownOf.has(it))) {
      places.push(placeOfReflection(reflection, renderer.router.getFullUrl(reflection)));
    }
    buildSync({
      stdin: {
        contents: `import { startSearch } from "./dialog.mjs"; startSearch(${JSON.stringify(places)}, ${JSON.stringify(WAYS)});`,
        resolveDir: fileURLToPath(new URL(".", import.meta.url)),
      },
      bundle: true,
      minify: true,
      outfile: join(outputDirectory, SCRIPT),
    });
    // Each page still asks for TypeDoc's index.
    writeFileSync(join(outputDirectory, "assets/search.js"), "");
  });
}
