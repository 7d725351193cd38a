// Trunk's post-build hook: turns the compiled wasm modules, the glue and the pages into dist/.

import { execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const www = fileURLToPath(new URL("..", import.meta.url));
const dist = process.env.TRUNK_STAGING_DIR ?? "";
if (!dist) throw new Error("Trunk runs this file. Use scripts/build.");
if (!fs.existsSync(path.join(www, "node_modules"))) execSync("npm ci", { cwd: www, stdio: "inherit" });
const { buildSync } = await import("esbuild");

/** @param {string} name */
const source = (name) => path.join(www, name);
/** @param {string} name @param {string | Buffer} content */
const write = (name, content) => fs.writeFileSync(path.join(dist, name), content);

/** @param {string} entry @param {Record<string, string>} [define] @param {"esm" | "iife"} [format] @returns {string} */
function bundle(entry, define, format = "esm") {
  const options = { bundle: true, minify: true, external: ["node:*"], define, format };
  return buildSync({ ...options, entryPoints: [source(entry)], charset: "ascii", write: false }).outputFiles[0].text;
}

// The glue imports wasm-bindgen's JavaScript from www/generated.
fs.cpSync(path.join(dist, "bindgen"), source("generated"), { recursive: true });
fs.rmSync(path.join(dist, "bindgen"), { recursive: true });
const modules = {
  "cbc-explorer.wasm": fs.readFileSync(source("generated/cbc-explorer_bg.wasm")),
  "batch-codes.wasm": fs.readFileSync(source("generated/batch-codes-wasm_bg.wasm")),
};
for (const [name, bytes] of Object.entries(modules)) write(name, bytes);

// A classic script, which also starts in a sandbox and from a file. It is handed its wasm.
const worker = bundle("glue/worker.js", { "import.meta.url": '""' }, "iife");
const constants = {
  STYLES: JSON.stringify(bundle("styles/index.css")),
  COLOURS: JSON.stringify(bundle("styles/colours.css")),
  WORKER: JSON.stringify(worker),
};
write("cbc-explorer.js", bundle("glue/element.js", { ...constants, OFFLINE: "false" }));
write("cbc-worker.js", worker);
// Through the import both run in one go, so the element has the address's link before it starts.
write("page.js", `import "./cbc-explorer.js";${bundle("glue/page.js")}`);
write("course.js", bundle("glue/course.js"));
write("embed.js", bundle("glue/embed.js"));
write("batch-codes.js", bundle("bindings/index.js"));

// With inject_scripts off, Trunk leaves its own link in the page.
write("index.html", fs.readFileSync(path.join(dist, "index.html"), "utf8").replace(/<link data-trunk.*\s*/, ""));
for (const name of fs.readdirSync(source("pages"))) write(name, fs.readFileSync(source(`pages/${name}`)));
for (const name of ["bindings/batch-codes.d.ts", "bindings/package.json", "../LICENSE-MIT", "../LICENSE-APACHE"]) {
  write(path.basename(name), fs.readFileSync(source(name)));
}

/** The wasm files and a script, to stand inside a page. @param {string} entry @returns {string} */
const inlined = (entry) =>
  [
    ...Object.entries(modules).map(([name, bytes]) => `<script type="text/plain" id="${name}">${bytes.toString("base64")}</script>`),
    `<script type="module">${bundle(entry, { ...constants, OFFLINE: "true" })}</script>`,
  ].join("\n");

const offline = fs
  .readFileSync(source("pages/offline.html"), "utf8")
  .replace("<!-- style -->", () => `<style>${bundle("pages/page.css")}</style>`)
  .replace("<!-- scripts -->", () => inlined("glue/offline.js"));
write("offline.html", offline);

// The scripts come last, so the text shows while they are read. What is marked data-online needs the other files.
const course = fs
  .readFileSync(source("pages/course.html"), "utf8")
  .replace(/<(script|p|span) data-online.*?<\/\1>|<link data-online.*?>/gs, "")
  .replace('<link rel="stylesheet" href="course.css">', () => `<style>${bundle("pages/course.css")}</style>`)
  .replace("</body>", () => `${inlined("glue/course-offline.js")}</body>`);
write("course-offline.html", course);
