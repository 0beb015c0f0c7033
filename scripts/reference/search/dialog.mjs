/* global document */
// The search dialog, in the browser. It keeps TypeDoc's markup and styles.
import { finderOf } from "./find.mjs";

/** Replaces an element with a copy, which has none of TypeDoc's listeners. */
function takeOver(id) {
  const element = document.getElementById(id);
  const copy = element.cloneNode(true);
  element.replaceWith(copy);
  return copy;
}

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** `ways` are the titles and the addresses of the pages to offer where nothing is found. */
export function startSearch(places, ways) {
  const [trigger, dialog] = ["tsd-search-trigger", "tsd-search"].map(takeOver);
  const [input, list, status] = ["input", "results", "status"].map((name) =>
    dialog.querySelector(`#tsd-search-${name}`),
  );
  const link = (url, ...content) =>
    element("a", { href: document.documentElement.dataset.base + url }, ...content);
  let find;
  let selected = 0;

  function select(index) {
    const items = [...list.children];
    selected = (index + items.length) % items.length;
    items.forEach((item, i) => item.setAttribute("aria-selected", i === selected));
    input.setAttribute("aria-activedescendant", items[selected]?.id ?? "");
    items[selected]?.scrollIntoView({ block: "nearest" });
  }

  function show() {
    const query = input.value.trim();
    const found = query ? (find ??= finderOf(places))(query) : [];
    list.replaceChildren(
      ...found.map(({ title, where, url }, i) =>
        element(
          "li",
          { id: `result-${i}`, role: "option" },
          link(
            url,
            element("span", { className: "text" }, title, element("span", { className: "parent" }, where)),
          ),
        ),
      ),
    );
    const advice = ways.map(([title, url]) => element("p", {}, link(url, title)));
    status.replaceChildren(
      ...(query && found.length === 0 ? [element("p", {}, `No results found for ${query}`), ...advice] : []),
    );
    select(0);
  }

  function open() {
    if (!dialog.open) dialog.showModal();
    input.select();
  }

  input.placeholder = "A name, or a piece of Java";
  input.removeAttribute("maxlength");
  show();
  input.addEventListener("input", show);
  trigger.addEventListener("click", open);
  // A click on the backdrop has the dialog for its target.
  dialog.addEventListener(
    "click",
    ({ target }) => (target === dialog || target.closest("a")) && dialog.close(),
  );
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step && event.key !== "Enter") return;
    event.preventDefault();
    if (step) select(selected + step);
    else list.children[selected]?.querySelector("a").click();
  });
  // TypeDoc's own listener for these keys would open the dialog that has been replaced.
  document.addEventListener(
    "keydown",
    (event) => {
      if (event.ctrlKey ? event.key !== "k" : event.key !== "/" || event.target === input) return;
      event.preventDefault();
      event.stopPropagation();
      open();
    },
    true,
  );
}
