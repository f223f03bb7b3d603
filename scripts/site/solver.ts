import {cpSync, readFileSync} from "node:fs";

const PACKAGE = "node_modules/highs";

/**
 * Makes `import("highs")` work in pages and workers. Framework would bundle the package's CommonJS build, which needs
 * Node, and leave its WebAssembly behind; so its cache is given the ES build, with the binary beside it.
 * Returns the path that a build must export.
 */
export function installSolver(): string {
  const {version} = JSON.parse(readFileSync(`${PACKAGE}/package.json`, "utf8")) as {version: string};
  const folder = `/_node/highs@${version}`;
  cpSync(`${PACKAGE}/build/highs.mjs`, `src/.observablehq/cache${folder}/index.js`);
  // A preview reads the first copy and a build the second.
  for (const root of ["src/.observablehq/cache", "src"])
    cpSync(`${PACKAGE}/build/highs.wasm`, `${root}${folder}/highs.wasm`);
  return `${folder}/highs.wasm`;
}
