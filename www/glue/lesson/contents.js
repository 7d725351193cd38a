// The contents mark the reader's place. An anchor whose topic is on another page leads there.

function leadOn() {
  const link = document.getElementById(location.hash.slice(1))?.closest(".elsewhere li")?.querySelector("a");
  if (link) location.replace(link.href.split("#")[0] + location.hash);
}
leadOn();
addEventListener("hashchange", leadOn);

/** It watches a line across the upper part of the window. */
const observer = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) {
      const link = document.querySelector(`.contents [href="#${target.id}"]`);
      if (link) link.ariaCurrent = isIntersecting ? "location" : null;
    }
  },
  { rootMargin: "-30% 0px -70%" },
);
for (const section of document.querySelectorAll("section")) observer.observe(section);
