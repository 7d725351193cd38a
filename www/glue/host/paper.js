// What an element does before its page is printed.

/**
 * Firefox cannot print the container queries that lay an element out, so the columns on screen are noted for the
 * style sheet. A set shows one exercise at a time on screen, and all of them on paper.
 * @param {HTMLElement} mount @param {() => string | undefined} setOnPaper its markup, which is our own @param {AbortSignal} signal
 */
export function preparePrinting(mount, setOnPaper, signal) {
  const printed = Object.assign(document.createElement("div"), { className: "set-on-paper" });
  const prepare = () => {
    const body = mount.querySelector(".body");
    if (!matchMedia("print").matches) mount.classList.toggle("side-by-side", body !== null && getComputedStyle(body).display === "grid");
    const markup = setOnPaper();
    if (markup) mount.after(Object.assign(printed, { innerHTML: markup }));
    else printed.remove();
  };
  addEventListener("beforeprint", prepare, { signal });
  matchMedia("print").addEventListener("change", ({ matches }) => matches && prepare(), { signal });
}
