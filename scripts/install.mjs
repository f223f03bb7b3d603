// Lets `npm start`, `npm test` and `npm run build` work in a fresh clone, and after the lockfile changes.
import {execSync} from "node:child_process";
import {existsSync, readFileSync} from "node:fs";

/** @typedef {{version: string, optional?: boolean}} LockedPackage */

/** @type {{packages: Record<string, LockedPackage>}} */
const lockfile = JSON.parse(readFileSync("package-lock.json", "utf8"));

/** @type {(entry: [string, LockedPackage]) => boolean} */
const isInstalled = ([folder, {version, optional}]) => {
  const manifest = `${folder}/package.json`;
  if (!folder || optional) return true;
  return existsSync(manifest) && JSON.parse(readFileSync(manifest, "utf8")).version === version;
};

if (!Object.entries(lockfile.packages).every(isInstalled)) execSync("npm ci --include=dev", {stdio: "inherit"});
