import js from "@eslint/js";
import {defineConfig} from "eslint/config";
import ts from "typescript-eslint";

// Imports run one way: a folder of lib/ may import only from the rows above its own.
const LAYERS = [["plane"], ["polygon"], ["geodesic"], ["cover", "coloring", "shapes"], ["io"], ["cli"]];

const layerRules = LAYERS.flatMap((row, level) =>
  row.map((folder) => {
    const barred = LAYERS.slice(level)
      .flat()
      .filter((other) => other !== folder);
    const patterns = [
      {regex: `^(\\.\\./)+(${[...barred, "index\\.js"].join("|")})(/|$)`, message: "Imports run one way."}
    ];
    if (folder !== "cli") patterns.push({regex: "^node:", message: "Only lib/cli may use Node's API."});
    return {files: [`lib/${folder}/**`], rules: {"no-restricted-imports": ["error", {patterns}]}};
  })
);

export default defineConfig(
  {ignores: ["build", "dist", "src/lib", "src/.observablehq"]},
  js.configs.recommended,
  ts.configs.recommended,
  // tsc checks the names in these files.
  {files: ["scripts/**"], rules: {"no-undef": "off"}},
  {
    files: ["test/bench/**"],
    languageOptions: {globals: {Buffer: false, console: false, performance: false, process: false, URL: false}}
  },
  {
    files: ["{lib,src,scripts}/**/*.ts"],
    rules: {"@typescript-eslint/explicit-function-return-type": ["error", {allowExpressions: true}]}
  },
  layerRules
);
