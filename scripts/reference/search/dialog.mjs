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

/** `suggestions` has the title and the URL of each page to offer when nothing is found. */
export function startSearch(index, suggestions) {
  const [trigger, dialog] = ["tsd-search-trigger", "tsd-search"].map(takeOver);
  const [input, list, status] = ["input", "results", "status"].map((name) =>
    dialog.querySelector(`#tsd-search-${name}`),
  );
  const link = (url, ...content) =>
    element("a", { href: document.documentElement.dataset.base + url }, ...content);
  const notice = element("p", { id: "search-notice", role: "status" });
  list.before(notice);
  let find;
  let selected = 0;

  function select(position) {
    const items = [...list.children];
    selected = (position + items.length) % items.length;
    items.forEach((item, i) => item.setAttribute("aria-selected", i === selected));
    input.setAttribute("aria-activedescendant", items[selected]?.id ?? "");
    items[selected]?.scrollIntoView({ block: "nearest" });
  }

  function itemOf({ title, where, url, write, note }, i) {
    const lines = [
      element("span", { className: "title" }, title),
      write && element("span", { className: "write" }, "Write: ", element("code", {}, write)),
      note && element("span", { className: "note" }, note),
      element("span", { className: "parent" }, where),
    ];
    const text = element("span", { className: "text" }, ...lines.filter(Boolean));
    return element("li", { id: `result-${i}`, role: "option" }, link(url, text));
  }

  function show() {
    const query = input.value.trim();
    const found = query ? (find ??= finderOf(index))(query) : { notice: "", results: [] };
    notice.textContent = found.notice;
    list.replaceChildren(...found.results.map(itemOf));
    const advice = [
      found.notice ? "The manual has no replacement for it." : `No results for ${query}`,
      ...suggestions.map(([title, url]) => link(url, title)),
    ];
    status.replaceChildren(
      ...(query && found.results.length === 0 ? advice : []).map((line) => element("p", {}, line)),
    );
    select(0);
  }

  /** The backdrop and the dialog's own padding are the same event target, so only the position tells them apart. */
  function isOnBackdrop({ target, clientX, clientY }) {
    const { left, right, top, bottom } = dialog.getBoundingClientRect();
    return target === dialog && (clientX < left || clientX > right || clientY < top || clientY > bottom);
  }

  function open() {
    if (!dialog.open) dialog.showModal();
    input.select();
  }

  input.placeholder = "Type a name, or paste Java code";
  input.removeAttribute("maxlength");
  show();
  input.addEventListener("input", show);
  trigger.addEventListener("click", open);
  // Dragging to select the query can end on the backdrop, which also fires a click there.
  let startedOnBackdrop = false;
  dialog.addEventListener("pointerdown", (event) => (startedOnBackdrop = isOnBackdrop(event)));
  dialog.addEventListener("click", (event) => {
    if ((startedOnBackdrop && isOnBackdrop(event)) || event.target.closest("a")) dialog.close();
  });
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
