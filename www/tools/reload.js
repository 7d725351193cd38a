// scripts/serve adds this to its pages. It reloads the page after a build, and shows the message of one that failed.

const dialog = document.createElement("dialog");
const message = dialog.appendChild(document.createElement("pre"));
message.style.whiteSpace = "pre-wrap";

const builds = new EventSource("/builds");
builds.addEventListener("built", () => location.reload());
builds.addEventListener("failed", ({ data }) => {
  message.textContent = JSON.parse(data);
  document.body.appendChild(dialog).showModal();
});
