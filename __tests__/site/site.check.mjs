// The built API pages, in a headless Chromium. Run by `npm run test:site`, after `npm run docs`.
import assert from "node:assert/strict";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { after, before, describe, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { NAMES, OBVIOUS, PASTED } from "./queries.mjs";

const site = fileURLToPath(new URL("../../docs/api/", import.meta.url));
const pages = readdirSync(site, { recursive: true }).filter((file) => file.endsWith(".html"));

/** Serves the site under a sub-path, as a host of many projects does. */
const server = createServer(({ url }, response) => {
  const file =
    url.startsWith("/some/project/") && join(site, decodeURIComponent(url.slice("/some/project/".length)));
  if (!file || !statSync(file, { throwIfNoEntry: false })?.isFile()) {
    return response.writeHead(url === "/favicon.ico" ? 204 : 404).end();
  }
  const type = { html: "text/html", css: "text/css", js: "text/javascript", svg: "image/svg+xml" }[
    file.split(".").at(-1)
  ];
  response
    .writeHead(200, { "content-type": `${type ?? "text/plain"}; charset=utf-8` })
    .end(readFileSync(file));
});
await once(server.listen(0, "127.0.0.1").unref(), "listening");

const BASES = {
  "from file:": pathToFileURL(site).href,
  "from a server, under a sub-path": `http://127.0.0.1:${server.address().port}/some/project/`,
};

/** Returns the text at `url`, or undefined if no file is there. */
async function load(url) {
  if (url.protocol === "file:") {
    return statSync(url, { throwIfNoEntry: false })?.isFile() ? readFileSync(url, "utf8") : undefined;
  }
  const response = await fetch(url);
  return response.ok ? response.text() : undefined;
}

for (const [how, base] of Object.entries(BASES)) {
  test(`${how}, every link and every place of the search leads to a file of the site, and to an anchor in it`, async () => {
    const texts = new Map();
    async function textAt(url) {
      const file = url.href.split("#")[0];
      if (!texts.has(file)) texts.set(file, file.startsWith(base) ? await load(new URL(file)) : undefined);
      return texts.get(file);
    }
    const script = await textAt(new URL("assets/java-search.js", base));
    const links = [...script.matchAll(/\burl:"(.*?)"/g)].map(([, link]) => new URL(link, base));
    assert.ok(pages.length > 90 && links.length > 1000);
    for (const page of pages) {
      const here = new URL(page, base);
      for (const [, link] of (await textAt(here)).matchAll(/(?<!<use) (?:href|src)="(.*?)"/g)) {
        links.push(new URL(link, here));
      }
    }
    const broken = new Set();
    for (const url of links) {
      const [text, id] = [await textAt(url), decodeURIComponent(url.hash.slice(1))];
      if (
        text === undefined ||
        (id !== "" && url.pathname.endsWith(".html") && !text.includes(` id="${id}"`))
      ) {
        broken.add(url.href);
      }
    }
    assert.deepEqual([...broken], []);
  });
}

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
    .find(existsSync);

const skip = !executablePath && "it needs Chromium: put it on the PATH, or set CHROMIUM to its path";

for (const [how, base] of Object.entries(BASES)) {
  describe(`in a browser, ${how}`, { skip }, () => {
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

    async function openSearch(page = "classes/Predicate.html") {
      await tab.goto(base + page);
      await tab.click("#tsd-search-trigger");
    }

    /** The first three results, without the address of the site. */
    async function resultsFor(query) {
      await tab.fill("#tsd-search-input", query);
      assert.equal(await tab.inputValue("#tsd-search-input"), query);
      const links = await tab.$$eval("#tsd-search-results a", (all) =>
        all.slice(0, 3).map(({ href }) => href),
      );
      return links.map((link) => link.replace(base, ""));
    }

    /** Whether `link` is the page or the member of that `name`, or a row that has it in Java beside a line to write. */
    function answers(link, name) {
      const [type, member] = name.split(".");
      const [file, id] = link.split("#");
      if (!id?.startsWith("row-")) return file.endsWith(`/${type}.html`) && id === member?.toLowerCase();
      const [, java, rest] = new RegExp(`<tr id="${id}">(.*?)</td>(.*?)</tr>`, "s").exec(
        readFileSync(join(site, file), "utf8"),
      );
      const word = member ? `${type}(\\.|::)${member}\\b` : `${type}\\b`;
      return new RegExp(`\\b${word}`, member ? "i" : "").test(java) && rest.includes('data-label="Write"');
    }

    test("each of the JDK's commonest names has its page or its row among the first three results", async () => {
      await openSearch();
      const missed = [];
      for (const name of NAMES) {
        if (!(await resultsFor(name)).some((link) => answers(link, name))) missed.push(name);
      }
      assert.deepEqual([NAMES.length > 150, missed], [true, []]);
    });

    test("so has Java as it is pasted, and an obvious place comes first", async () => {
      await openSearch();
      const missed = [];
      for (const [count, queries] of [
        [3, PASTED],
        [1, OBVIOUS],
      ]) {
        for (const [query, place] of Object.entries(queries)) {
          const links = (await resultsFor(query)).slice(0, count);
          if (!links.some((link) => (place instanceof RegExp ? place.test(link) : link === place))) {
            missed.push(`${query}: ${links}`);
          }
        }
      }
      assert.deepEqual(missed, []);
    });

    test("Enter opens the first result, on its row, which is marked; on the same page too, where the dialog closes", async () => {
      await openSearch("index.html");
      for (const name of ["StringBuilder", "BitSet"]) {
        await resultsFor(name);
        await tab.keyboard.press("Enter");
        const row = await tab.waitForSelector(`tr:target:has-text("${name}")`);
        await tab.waitForFunction((row) => {
          const { top, bottom } = row.getBoundingClientRect();
          return top > 40 && bottom < globalThis.innerHeight;
        }, row);
        assert.equal(await row.evaluate((it) => globalThis.getComputedStyle(it).outlineStyle), "solid");
        assert.equal(await tab.isVisible("#tsd-search"), false);
        await tab.waitForLoadState();
        await tab.keyboard.press("/");
      }
    });

    test("the arrow keys choose another result", async () => {
      await openSearch();
      const [, second] = await resultsFor("orElseGet");
      await tab.keyboard.press("ArrowDown");
      await tab.keyboard.press("Enter");
      await tab.waitForURL(base + second);
    });

    test("a search with no result links to the guide, and to what is left out", async () => {
      await openSearch();
      assert.deepEqual(await resultsFor("Xylophone.play()"), []);
      const links = await tab.$$eval("#tsd-search-status a", (all) => all.map(({ href }) => href));
      assert.match(links.join(), /Porting_guide.*#left-out/);
      for (const link of links) {
        assert.ok((await load(new URL(link))).includes(new URL(link).hash.slice(1)), link);
      }
    });

    test("a link to a heading of the README leads to the front page", async () => {
      await tab.goto(`${base}documents/Set-up.html`);
      await tab.click('a[href$="#install"]');
      assert.equal(await tab.textContent("h2:target"), "Install");
    });

    for (const width of [375, 800]) {
      test(`at ${width} px, each cell of the traps has its label, and room for thirty characters`, async () => {
        await tab.setViewportSize({ width, height: 700 });
        await tab.goto(`${base}documents/Porting_guide.html`);
        const cells = await tab.$$eval("tbody tr:first-child td", (all) =>
          all
            .slice(0, 4)
            .map((cell) => [globalThis.getComputedStyle(cell, "::before").content, cell.clientWidth > 300]),
        );
        assert.deepEqual(
          cells,
          ["Java", "Here it", "Write", "Gives"].map((label) => [`"${label}"`, true]),
        );
        await tab.setViewportSize({ width: 1280, height: 720 });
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
  });
}
