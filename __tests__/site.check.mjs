// The built API pages, in a headless Chromium. Run by `npm run test:site`, after `npm run docs`.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { after, before, describe, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const site = fileURLToPath(new URL("../docs/api/", import.meta.url));
const base = pathToFileURL(site).href;
const pages = readdirSync(site, { recursive: true }).filter((file) => file.endsWith(".html"));

test("every link leads to a file of the site, and to an anchor in it", () => {
  const textOf = (url) => readFileSync(fileURLToPath(url), "utf8");
  const broken = pages.flatMap((page) => {
    const here = new URL(page, base);
    return [...textOf(here).matchAll(/(?<!<use) (?:href|src)="(.*?)"/g)]
      .map(([, link]) => new URL(link, here))
      .filter((url) => {
        if (!url.href.startsWith(base) || !existsSync(fileURLToPath(url))) return true;
        const id = decodeURIComponent(url.hash.slice(1));
        return id !== "" && url.pathname.endsWith(".html") && !textOf(url).includes(` id="${id}"`);
      })
      .map((url) => `${page}: ${url.href.replace(base, "")}`);
  });
  assert.ok(pages.length > 90);
  assert.deepEqual(broken, []);
});

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
    .find(existsSync);

const SEARCHES = {
  thenComparing: "classes/Comparator.html#thencomparing",
  computeIfAbsent: "classes/Maps.html#computeifabsent",
  "Collectors.toMap": "classes/Collectors.html#tomap",
  spliterator: /^classes\/\w*Stream\.html#spliterator$/,
  record: "classes/Record.html",
  TreeMap: "documents/Porting_guide.html#maps-and-entries",
  "String.format": "documents/Porting_guide.html#text",
  "Map.merge": "classes/Maps.html#merge",
  "Integer::parseInt": "classes/Integer.html#parseint",
  PredicateLike: "classes/Predicate.html#predicatelike",
  Turbopack: "documents/Set-up.html#nextjs",
};

describe(
  "in a browser",
  { skip: !executablePath && "it needs Chromium: put it on the PATH, or set CHROMIUM to its path" },
  () => {
    let browser;
    let tab;
    const faults = [];

    before(async () => {
      browser = await chromium.launch({ executablePath });
      tab = await browser.newPage();
      tab.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      tab.on("pageerror", (error) => faults.push(error.message));
      tab.on(
        "request",
        (request) => request.url().startsWith(base) || faults.push(`A request for ${request.url()}`),
      );
    });
    after(() => browser?.close());

    for (const [query, place] of Object.entries(SEARCHES)) {
      test(`a search for ${query} has the right place among its first three results`, async () => {
        await tab.goto(`${base}index.html`);
        await tab.click("#tsd-search-trigger");
        await tab.waitForFunction(() => !globalThis.document.querySelector("#tsd-search-status").textContent);
        await tab.fill("#tsd-search-input", query);
        await tab.waitForSelector("#tsd-search-results a");
        const links = await tab.$$eval("#tsd-search-results a", (all) => all.map(({ href }) => href));
        const first = links.slice(0, 3).map((link) => link.replace(base, ""));
        assert.ok(
          first.some((link) => (place instanceof RegExp ? place.test(link) : link === place)),
          first.join("\n"),
        );
        for (const link of links) {
          await tab.goto(link);
          assert.ok(!link.includes("#") || (await tab.$(":target")), link);
        }
      });
    }

    test("the navigation has the manual and Java's packages, and no Like type", async () => {
      await tab.goto(`${base}index.html`);
      await tab.waitForSelector("#tsd-nav-container summary");
      const textsOf = (selector) =>
        tab.$$eval(`#tsd-nav-container ${selector}`, (all) =>
          all.map(({ textContent }) => textContent.trim()),
        );
      assert.deepEqual(await textsOf("summary"), [
        "Manual",
        "Functional interfaces",
        "java.util.function",
        "java.util",
        "java.util.stream",
        "java.lang",
        "java.util.concurrent",
      ]);
      assert.deepEqual(
        (await textsOf("a")).filter((name) => name.endsWith("Like")),
        [],
      );
    });

    test("no page is wider than a phone, has an error in its console, or asks another host", async () => {
      await tab.setViewportSize({ width: 375, height: 700 });
      for (const page of pages) {
        await tab.goto(base + page);
        if (await tab.evaluate(() => globalThis.document.documentElement.scrollWidth > 375)) {
          faults.push(`${page} is too wide`);
        }
      }
      assert.deepEqual(faults, []);
    });
  },
);
