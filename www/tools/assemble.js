// Turns the compiled wasm modules, the lesson, the glue and the pages into a site. It is Trunk's post-build hook.
//
// It works in $TRUNK_STAGING_DIR, which holds index.html and wasm-bindgen's output in bindgen/. What the glue imports
// goes to www/generated, or to the folder given as an argument.

import { execSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const www = fileURLToPath(new URL("..", import.meta.url));
const dist = process.env.TRUNK_STAGING_DIR ?? "";
if (!dist) throw new Error("Trunk runs this file. Use scripts/build.");
if (!fs.existsSync(path.join(www, "node_modules"))) execSync("npm ci", { cwd: www, stdio: "inherit" });
const { build, transform } = await import("esbuild");

/** @param {string} name */
const source = (name) => path.join(www, name);
/** @param {string} name */
const generated = (name) => path.resolve(process.argv[2] ?? source("generated"), name);
/** @param {string} name @param {string | Buffer} content */
const write = (name, content) => fs.writeFileSync(path.join(dist, name), content);

/** Runs www/site, and stops after its message if it fails. @param {string} output */
function runSiteBuilder(output) {
  fs.rmSync(output, { recursive: true, force: true });
  fs.mkdirSync(output);
  // These two are set for the wasm, and the builder is native.
  const env = { ...process.env, CARGO_UNSTABLE_BUILD_STD: undefined, CARGO_ENCODED_RUSTFLAGS: undefined };
  const command = ["run", "--quiet", "--profile=quick", "--package=cbc-site", "--", "www/lesson", output];
  const { status, error } = spawnSync("cargo", command, { cwd: source(".."), env, stdio: "inherit" });
  if (error) throw error;
  if (status !== 0) process.exit(1);
}

/** Sends imports from ../generated to this build's own folder. @type {import("esbuild").Plugin} */
const ownGenerated = {
  name: "generated",
  setup: ({ onResolve }) => onResolve({ filter: /^\.\.\/generated\// }, (file) => ({ path: generated(file.path.replace("../generated/", "")) })),
};

/** wasm-bindgen names a file to fall back on, which is not shipped, and which a user's bundler would warn of. @type {import("esbuild").Plugin} */
const noDefaultWasm = {
  name: "no-default-wasm",
  setup: ({ onLoad }) => onLoad({ filter: /batch-codes-(wasm|workbooks)\.js$/ }, (file) => ({ contents: fs.readFileSync(file.path, "utf8").replace(/new URL\('[\w-]+_bg\.wasm', import\.meta\.url\)/, "undefined") })),
};

/** @param {string} entry @param {Record<string, string>} [define] @param {"esm" | "iife"} [format] @returns {Promise<string>} */
async function bundle(entry, define, format = "esm") {
  const options = { bundle: true, minify: true, external: ["node:*"], plugins: [ownGenerated, noDefaultWasm], define, format };
  return (await build({ ...options, entryPoints: [source(entry)], charset: "ascii", write: false })).outputFiles[0].text;
}

fs.cpSync(path.join(dist, "bindgen"), generated("."), { recursive: true });
fs.rmSync(path.join(dist, "bindgen"), { recursive: true });
// Before the glue is bundled, so that the glue can import what the builder writes.
runSiteBuilder(generated("site"));

// A still stands among a page's own elements, so its copy of the explorer's styles is confined to it.
const confined = await transform(`.cbc-still { ${await bundle("styles/at-rest.css")} }`, { loader: "css", supported: { nesting: false } });
fs.writeFileSync(generated("at-rest.css"), confined.code);

// wasm-bindgen's module can start only once. Inside a function it can start again, as it must after a panic.
const bindings = await build({ entryPoints: [generated("cbc-explorer.js")], bundle: true, format: "iife", globalName: "bindings", define: { "import.meta.url": '""' }, write: false });
fs.writeFileSync(generated("fresh-bindings.js"), `export default function () { ${bindings.outputFiles[0].text} return bindings; }`);
fs.writeFileSync(generated("fresh-bindings.d.ts"), 'export default function (): typeof import("./cbc-explorer.js");');

const modules = {
  "cbc-explorer.wasm": fs.readFileSync(generated("cbc-explorer_bg.wasm")),
  "batch-codes.wasm": fs.readFileSync(generated("batch-codes-wasm_bg.wasm")),
};
for (const [name, bytes] of Object.entries(modules)) write(name, bytes);
// The offline files do without this one.
write("batch-codes-workbooks.wasm", fs.readFileSync(generated("batch-codes-workbooks_bg.wasm")));

// A classic script, which also starts in a sandbox and from a file. It is handed its wasm.
const worker = await bundle("glue/worker.js", { "import.meta.url": '""' }, "iife");
const constants = {
  PACKAGED: "false",
  STYLES: JSON.stringify(await bundle("styles/index.css")),
  COLOURS: JSON.stringify(await bundle("styles/colours.css")),
  WORKER: JSON.stringify(worker),
};
write("cbc-explorer.js", await bundle("glue/element.js", { ...constants, OFFLINE: "false" }));
write("cbc-tools.js", await bundle("glue/tools.js", { ...constants, OFFLINE: "false" }));
write("cbc-worker.js", worker);
write("element.js", await bundle("glue/element.js", { ...constants, OFFLINE: "false", PACKAGED: "true" }));
// Through the import both run in one go, so the element has the address's link before it starts.
write("page.js", `import "./cbc-explorer.js";${await bundle("glue/page.js")}`);
write("first-screen.js", await bundle("glue/first-screen.js"));
write("course.js", await bundle("glue/course.js"));
write("embed.js", await bundle("glue/embed.js"));
write("batch-codes.js", await bundle("bindings/index.js"));

// With inject_scripts off, Trunk leaves its own link in the page.
const index = fs.readFileSync(path.join(dist, "index.html"), "utf8").replace(/<link data-trunk.*\s*/g, "");
write("index.html", index.replace("<!-- still -->", () => fs.readFileSync(generated("site/first-screen.part"), "utf8")));
for (const name of fs.readdirSync(source("pages"))) {
  write(name, name.endsWith(".css") ? await bundle(`pages/${name}`) : fs.readFileSync(source(`pages/${name}`)));
}
for (const name of fs.readdirSync(generated("site")).filter((name) => name.endsWith(".html"))) {
  write(name, fs.readFileSync(generated(`site/${name}`)));
}
for (const name of ["bindings/batch-codes.d.ts", "bindings/element.d.ts", "bindings/package.json", "../LICENSE-MIT", "../LICENSE-APACHE"]) {
  write(path.basename(name), fs.readFileSync(source(name)));
}

/** The wasm files and a script, to stand inside a page. @param {string} entry @returns {Promise<string>} */
const inlined = async (entry) =>
  [
    ...Object.entries(modules).map(([name, bytes]) => `<script type="text/plain" id="${name}">${bytes.toString("base64")}</script>`),
    `<script type="module">${await bundle(entry, { ...constants, OFFLINE: "true" })}</script>`,
  ].join("\n");

const [pageStyle, pageScripts] = [await bundle("pages/page.css"), await inlined("glue/offline.js")];
const offline = fs
  .readFileSync(source("pages/offline.html"), "utf8")
  .replace("<!-- style -->", () => `<style>${pageStyle}</style>`)
  .replace("<!-- scripts -->", () => pageScripts);
write("offline.html", offline);

// The scripts come last, so the text shows while they are read. What is marked data-online needs the other files.
const [courseStyle, courseScripts] = [await bundle("pages/course.css"), await inlined("glue/course-offline.js")];
const course = fs
  .readFileSync(generated("site/whole-lesson.part"), "utf8")
  .replace(/<(script|p|span) data-online.*?<\/\1>|<link data-online.*?>/gs, "")
  .replace('<link rel="stylesheet" href="course.css">', () => `<style>${courseStyle}</style>`)
  .replace("</body>", () => `${courseScripts}</body>`);
write("course-offline.html", course);
