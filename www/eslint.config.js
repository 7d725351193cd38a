import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["generated"] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, COLOURS: "readonly", OFFLINE: "readonly", PACKAGED: "readonly", STYLES: "readonly", WORKER: "readonly" } } },
  { files: ["tests/**", "benches/**", "tools/**"], languageOptions: { globals: globals.node } },
];
