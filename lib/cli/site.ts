import {constants, copyFileSync, existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, statSync} from "node:fs";
import {dirname, join} from "node:path";
import {InputError} from "../plane/input-error.js";
import {fileError} from "./files.js";

/** Copies the built site beside whatever the folder holds. If any file would be replaced, it writes nothing. */
export function writeSite(site: string, folder: string): number {
  if (!existsSync(join(site, "index.html"))) {
    throw new InputError(
      "bad-file",
      "This copy of the package has no built site. In a checkout, run npm run build first."
    );
  }
  const files = readdirSync(site, {recursive: true, encoding: "utf8"}).filter((path) =>
    statSync(join(site, path)).isFile()
  );
  try {
    const missing = files.filter((path) => !isInPlace(join(site, path), join(folder, path)));
    for (const path of missing) {
      mkdirSync(dirname(join(folder, path)), {recursive: true});
      copyFileSync(join(site, path), join(folder, path), constants.COPYFILE_EXCL);
    }
  } catch (error) {
    throw fileError("write into", folder, error);
  }
  return files.length;
}

function isInPlace(source: string, target: string): boolean {
  const existing = lstatSync(target, {throwIfNoEntry: false});
  if (!existing) {
    // This throws if a file stands where a folder must go.
    statSync(`${dirname(target)}/.`, {throwIfNoEntry: false});
    return false;
  }
  if (existing.isFile() && readFileSync(target).equals(readFileSync(source))) return true;
  throw new InputError(
    "bad-file",
    `The site would replace ${target}, so nothing was written. Choose a new or empty folder.`
  );
}
