// index.html, before its first paint: the still is of the first screen, so it gives way if the address asks for another view.

if (location.hash.length > 1 || history.state?.link) document.documentElement.classList.add("other-view");
