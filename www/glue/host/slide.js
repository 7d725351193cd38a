// An element on a slide of reveal.js, which Quarto's slides are too. It shrinks to the room that the slide has left.

/** Smaller than this, its labels could not be read from a room. */
const LEAST_ZOOM = 0.45;

/** @param {HTMLElement} element @param {HTMLElement} mount @param {AbortSignal} signal */
export function fitSlide(element, mount, signal) {
  const [slides, slide] = [element.closest(".reveal .slides"), element.closest("section")];
  if (!(slides instanceof HTMLElement) || !slide) return;
  let zoom = 1;

  const fit = () => {
    if (element.offsetHeight === 0 || element.matches(":fullscreen")) return;
    // With ?print-pdf each slide lies on a page, which cuts off what reaches beyond it.
    const page = slide.closest(".pdf-page");
    const paper = page instanceof HTMLElement ? parseFloat(getComputedStyle(document.body).height) || page.offsetHeight : 0;
    const room = page ? paper * 0.94 : slides.offsetHeight;
    const [box, scale] = [slide.getBoundingClientRect(), element.getBoundingClientRect().height / element.offsetHeight];
    const used = () => Math.max(...[element, ...slide.children].map((child) => child.getBoundingClientRect().bottom - box.top)) / scale;
    const [excess, height] = [used() - room, element.offsetHeight];
    // A smaller figure is laid out anew, which calls this again. It never grows back, so that nothing flickers.
    if (room > 0 && excess > 1 && height > excess && !element.style.height) {
      zoom = Math.max(zoom * Math.max((height - excess) / height, 0.9), LEAST_ZOOM);
      mount.style.setProperty("--zoom", String(zoom));
    }
    // reveal.js centres a slide when the window's size changes, and does not notice ours. For print it does so only once.
    if (page && parseFloat(slide.style.top) > paper * 0.03) slide.style.top = `${Math.max((paper - used()) / 2, paper * 0.03)}px`;
    if (!page) dispatchEvent(new Event("resize"));
  };

  let frame = 0;
  const observer = new ResizeObserver(() => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(fit);
  });
  mount.classList.add("on-slide");
  for (const box of [element, slide, slides]) observer.observe(box);
  signal.addEventListener("abort", () => {
    observer.disconnect();
    mount.classList.remove("on-slide");
    mount.style.removeProperty("--zoom");
  });
}
