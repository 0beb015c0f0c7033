/* global document */
// The menu of a narrow window, in the browser. TypeDoc's own version responds only to a pointer.

export function startMenu() {
  const button = document.getElementById("tsd-toolbar-menu-trigger");
  const sidebar = document.querySelector(".col-sidebar");
  const isOpen = () => button.ariaExpanded === "true";

  function setOpen(open) {
    button.ariaExpanded = String(open);
    document.documentElement.classList.toggle("has-menu", open);
    // The sidebar comes after the whole content, so Tab alone would take too long to reach it.
    if (open) sidebar.querySelector("summary, a").focus();
  }

  document.addEventListener("click", ({ target }) => {
    if (button.contains(target)) setOpen(!isOpen());
    else if (!sidebar.contains(target) || target.closest("a")) setOpen(false);
  });
  document.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape" || !isOpen()) return;
    setOpen(false);
    button.focus();
  });
}
