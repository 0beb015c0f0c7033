// The built API pages, in a headless Chromium. Run by `npm run test:site`, after `npm run docs`.
import assert from "node:assert/strict";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { after, before, describe, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { CHAINS, FOREIGN, LEADING, MISSING, NAMES, OBVIOUS, OWN_ROW, PASTED, WRITTEN } from "./queries.mjs";

const recorded = (name) =>
  readFileSync(new URL(`../jvm/recording/${name}`, import.meta.url), "utf8")
    .trim()
    .split("\n")
    .map((row) => row.split("\t"));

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
    const script = await textAt(new URL("assets/site.js", base));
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
      // The manual calls a string `s`, as it calls a list `list`.
      const word = member ? `${type === "String" ? "(String|s)" : type}(\\.|::)${member}\\b` : `${type}\\b`;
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

    /** Returns the notice and the results of each query. It types inside the page, which is fast enough for thousands. */
    function searchAll(queries) {
      return tab.$eval(
        "#tsd-search",
        (dialog, queries) =>
          queries.map((query) => {
            const input = dialog.querySelector("input");
            input.value = query;
            input.dispatchEvent(new Event("input"));
            const results = [...dialog.querySelectorAll("li")].map((item) => {
              const [title, write, note, where] = [".title", ".write code", ".note", ".parent"].map(
                (part) => item.querySelector(part)?.textContent,
              );
              return { title, write, note, where, link: item.querySelector("a").href };
            });
            return { query, notice: dialog.querySelector("#search-notice").textContent, results };
          }),
        queries,
      );
    }

    /** Returns the code of each example, and the text of the rest, in the entry at `link`. */
    async function entryAt(link) {
      await tab.goto(base + link);
      return tab.$eval(".member:has(:target)", (entry) => ({
        text: entry.textContent,
        examples: [...entry.querySelectorAll("pre code")].map((code) => code.textContent),
        overloads: [...entry.querySelectorAll(".signatures")].map((signatures) => ({
          signature: signatures.querySelector(".typescript")?.textContent,
          examples: [...signatures.nextElementSibling.querySelectorAll("pre code")]
            .map((code) => code.textContent)
            .join("\n"),
        })),
      }));
    }

    test("for a missing member, the first line says so, and the code to write follows", async () => {
      await openSearch();
      for (const { query, notice, results } of await searchAll(Object.keys(MISSING))) {
        const [name, code] = MISSING[query];
        assert.ok(notice.startsWith(`${name} is not in the library.`), `${query}: ${notice}`);
        assert.match(results[0].write, code);
      }
      const [notice, first] = await Promise.all(
        ["#search-notice", "#result-0"].map((it) => tab.locator(it).boundingBox()),
      );
      assert.ok(notice.height > 0 && notice.y < first.y);
    });

    test("every recorded member of the JDK's everyday classes is in the library, or is reported by name", async () => {
      await openSearch();
      const names = recorded("members.tsv").flatMap(([type, , members]) =>
        members.split(" ").map((member) => `${type}.${member}`),
      );
      const wrong = (await searchAll(names)).filter(({ query, notice, results }) => {
        const ported = results.filter(({ link, where }) => link.includes(".html#") && /^java\./.test(where));
        if (notice === "") return ported.length === 0;
        // A class with no relation to the one in the query may not answer for it.
        const isUnrelated = ({ title }) => !/^(Maps|Collections|Hash|Tree)/.test(title);
        return !notice.startsWith(`${query} is not in the library.`) || ported.some(isUnrelated);
      });
      assert.deepEqual([names.length > 1000, wrong], [true, []]);
    });

    test("a member with no row shows no other method's code, and a member that exists gets no notice", async () => {
      await openSearch();
      const lacking = [
        "Arrays.mismatch",
        "Collections.checkedQueue",
        "String.intern",
        "Stream.zip",
        "YearMonth.of",
      ];
      for (const { query, notice, results } of await searchAll(lacking)) {
        assert.ok(notice.startsWith(`${query} is not in the library.`), `${query}: ${notice}`);
        assert.deepEqual(
          results.filter(({ write }) => write),
          [],
        );
      }
      const existing = [
        "HashMap.merge",
        "SortedMap.firstKey",
        "Optional.or",
        "Stream.fla",
        "Next.js",
        "TreeSet.union",
        "builder.build()",
        "stream",
      ];
      const found = await searchAll(existing);
      assert.deepEqual(
        found.filter(({ notice, results }) => notice !== "" || results.length === 0),
        [],
      );
      const [misspelled] = await searchAll(["Collectors.partitionngBy"]);
      assert.equal(misspelled.results[0].title, "Collectors.partitioningBy");
    });

    test("the row of the class in the query comes before another class's method", async () => {
      await openSearch();
      for (const { query, results } of await searchAll(Object.keys(OWN_ROW))) {
        assert.match(results[0].link, /#row-/, query);
        assert.match(results[0].title, OWN_ROW[query]);
      }
    });

    test("each call in a query has a result, and so has each call in its arguments", async () => {
      await openSearch();
      for (const { query, results } of await searchAll(Object.keys(CHAINS))) {
        assert.deepEqual(
          results.slice(0, CHAINS[query].length).map(({ title }) => title),
          CHAINS[query],
        );
      }
    });

    test("the row that fits the arguments comes first, and so does the member that plain words describe", async () => {
      await openSearch();
      const found = (await searchAll(Object.keys(LEADING))).map(({ query, results }) => [
        query,
        results.slice(0, LEADING[query].length).map(({ title }) => title),
      ]);
      assert.deepEqual(Object.fromEntries(found), LEADING);
    });

    test("the code to write leaves out a last statement that only reads a value", async () => {
      await openSearch();
      const found = await searchAll(Object.keys(WRITTEN));
      assert.deepEqual(
        Object.fromEntries(found.map(({ query, results }) => [query, results[0].write])),
        WRITTEN,
      );
    });

    test("a call on a class that the library lacks is reported, and shows no method of another class", async () => {
      await openSearch();
      for (const { query, notice, results } of await searchAll(Object.keys(FOREIGN))) {
        assert.ok(notice.startsWith(FOREIGN[query]), `${query}: ${notice}`);
        assert.deepEqual(
          results.filter(({ link }) => link.includes("/classes/")),
          [],
          query,
        );
      }
    });

    test("a method that became a property says so", async () => {
      await openSearch();
      const [{ results }] = await searchAll(["TreeMap.size()"]);
      assert.equal(results[0].title, "TreeMap.size()");
      assert.match(results[0].note, /^size is a property/);
    });

    test("a word that a comment writes as code is found", async () => {
      assert.match(readFileSync(join(site, "classes/Maps.html"), "utf8"), /<code>defaultValue<\/code>/);
      await openSearch();
      assert.ok((await resultsFor("key defaultValue")).includes("classes/Maps.html#getordefault"));
    });

    test("where only one overload is left out, the result names it", async () => {
      await openSearch();
      const [{ notice, results }] = await searchAll(["Long.parseLong"]);
      assert.deepEqual(
        [notice, ...results.slice(0, 2).map(({ title, where }) => `${title}: ${where}`)],
        [
          "",
          "Long.parseLong: java.lang",
          "Long.parseLong(CharSequence, int, int, int): This overload is left out",
        ],
      );
    });

    test("every left-out entry shows the replacement from its own row of the manual, and no other", async () => {
      await tab.goto(`${base}documents/What_is_left_out.html`);
      const rows = await tab.$$eval('tr:has([data-label="Method"])', (all) =>
        all.map(({ cells }) => [...cells].map((cell) => cell.textContent)),
      );
      const shown = [];
      for (const type of new Set(rows.map(([type]) => type))) {
        await tab.goto(`${base}classes/${type}.html`);
        const entries = await tab.$$eval('h2:text-is("Left out") ~ .member', (all) =>
          all.map((entry) =>
            [...entry.querySelectorAll("h3, pre code")].map((part) => part.textContent.trim()),
          ),
        );
        shown.push(...entries.map(([name, ...code]) => [type, name.replaceAll(" ", ""), ...code]));
      }
      assert.ok(rows.length > 150);
      assert.deepEqual(shown.sort(), rows.map((row) => row.slice(0, 3)).sort());
    });

    test("a warning is shown on the entry and the search result of its own method only", async () => {
      assert.match((await entryAt("classes/TreeMap.html#foreach")).text, /arguments are swapped/);
      assert.doesNotMatch((await entryAt("classes/TreeMap.html#replaceall")).text, /swapped|Maps\.put/);
      assert.match((await entryAt("classes/TreeSet.html#removelast")).text, /returns null/);
      await openSearch();
      const [{ results }] = await searchAll(["TreeMap.forEach"]);
      assert.match(`${results[0].write} ${results[0].note}`, /^Maps\.forEach\(.*arguments are swapped/);
    });

    test("a method of Maps shows its form that allows null too", async () => {
      for (const name of ["getordefault", "compute", "merge", "computeifabsent"]) {
        const { overloads } = await entryAt(`classes/Maps.html#${name}`);
        assert.deepEqual(
          overloads.map(({ signature }) => /\): (.*)$/.exec(signature)[1]),
          ["V", "V | null"],
        );
      }
    });

    test("each overload shows an example that calls it", async () => {
      for (const link of [
        "TreeSet.html#tailset",
        "TreeSet.html#headset",
        "TreeMap.html#tailmap",
        "TreeMap.html#headmap",
      ]) {
        const { overloads } = await entryAt(`classes/${link}`);
        const counts = overloads.map(
          ({ examples }) => /(?:head|tail)\w+\((.*?)\)/.exec(examples)?.[1].split(",").length,
        );
        assert.deepEqual(counts, [1, 2], link);
      }
    });

    test("each primitive stream and Optional has its own examples, on the class and on its commonest members", async () => {
      for (const kind of ["Int", "Long", "Double"]) {
        for (const [type, members] of [
          [`${kind}Stream`, ["of", "map", "filter", "sum"]],
          [`Optional${kind}`, ["of", `getAs${kind}`, "orElse", "toString"]],
        ]) {
          await tab.goto(`${base}classes/${type}.html`);
          const examples = [await tab.textContent("#main-content > .tsd-comment pre code")];
          for (const member of members) {
            const entry = await entryAt(`classes/${type}.html#${member.toLowerCase()}`);
            assert.doesNotMatch(entry.text, /\bOptional\[/);
            examples.push(entry.examples.join("\n"));
          }
          const isOwn = (example) => example.includes(type) && (kind !== "Long" || /\dn\b/.test(example));
          assert.deepEqual(
            examples.filter((example) => !isOwn(example)),
            [],
            type,
          );
        }
      }
    });

    test("code keeps its spaces, in a table and in a sentence", async () => {
      await tab.goto(`${base}documents/Look-up.html`);
      const texts = await tab.$$eval("td code, p code", (all) =>
        all.map((code) => [code.textContent, code.innerText]),
      );
      const padded = texts.filter(([source]) => source.includes("  "));
      assert.ok(padded.length > 0);
      assert.deepEqual(
        padded.filter(([source, shown]) => source !== shown),
        [],
      );
    });

    test("the search stays open after a click on its padding, or a drag out of it, and closes on the backdrop", async () => {
      await openSearch();
      const { x, y, width } = await tab.locator("#tsd-search").boundingBox();
      await tab.mouse.click(x + width - 5, y + 5);
      await tab.mouse.move(x + 40, y + 30);
      await tab.mouse.down();
      await tab.mouse.move(x - 20, y + 30);
      await tab.mouse.up();
      assert.equal(await tab.isVisible("#tsd-search"), true);
      await tab.mouse.click(x - 20, y + 30);
      assert.equal(await tab.isVisible("#tsd-search"), false);
    });

    test("the first Tab reaches a link that skips to the content", async () => {
      await tab.goto(`${base}classes/Optional.html`);
      await tab.waitForSelector("h1");
      await tab.keyboard.press("Tab");
      assert.equal(await tab.textContent(":focus"), "Skip to content");
      assert.equal((await tab.locator(":focus").boundingBox()).y, 0);
      await tab.keyboard.press("Enter");
      await tab.keyboard.press("Tab");
      assert.equal(await tab.locator("#main-content :focus").count(), 1);
    });

    test("in a narrow window, the keyboard and the pointer both open and close the menu", async () => {
      const narrow = await browser.newPage({ viewport: { width: 700, height: 700 } });
      await narrow.goto(`${base}classes/Optional.html`);
      const button = narrow.getByRole("button", { name: "Menu" });
      const state = async () => [
        await narrow.isVisible(".col-sidebar"),
        await button.getAttribute("aria-expanded"),
      ];
      await button.focus();
      for (const key of ["Enter", "Space"]) {
        await narrow.keyboard.press(key);
        assert.deepEqual(
          [...(await state()), await narrow.locator(".col-sidebar :focus").count()],
          [true, "true", 1],
        );
        await narrow.keyboard.press("Escape");
        assert.deepEqual(await state(), [false, "false"]);
      }
      await button.click();
      assert.deepEqual(await state(), [true, "true"]);
      await narrow.mouse.click(10, 300);
      assert.deepEqual(await state(), [false, "false"]);
      await narrow.close();
    });

    test("on a touch screen, the Copy button is visible and does not cover the code", async () => {
      for (const width of [375, 1024]) {
        const touch = await browser.newPage({
          viewport: { width, height: 700 },
          hasTouch: true,
          isMobile: true,
        });
        await touch.goto(`${base}classes/Optional.html`);
        const button = await touch.waitForSelector("pre > button");
        const state = await button.evaluate((it) => [
          globalThis.getComputedStyle(it).opacity,
          it.getBoundingClientRect().top >= it.previousElementSibling.getBoundingClientRect().bottom,
        ]);
        assert.deepEqual(state, ["1", true]);
        await touch.close();
      }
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
      assert.match(links.join(), /Porting_guide.*What_is_left_out/);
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
          ["Java", "What goes wrong", "Write", "Gives"].map((label) => [`"${label}"`, true]),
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
