// Compiles the library. A package that is packed or installed elsewhere gets the built site too; a checkout does not
// wait for that.
import {execFileSync} from "node:child_process";
import {chmodSync, realpathSync, rmSync} from "node:fs";

const {npm_command: command = "", npm_config_local_prefix: project = "."} = process.env;
// For a git URL npm runs this script, but not `prepack`, in a clone of its own, on behalf of another project.
const isLeaving = ["pack", "publish"].includes(command) || realpathSync(project) !== realpathSync(".");

/** Standard output belongs to `npm pack`, which prints the tarball's name there. @type {(...args: string[]) => void} */
const node = (...args) => void execFileSync(process.execPath, args, {stdio: ["ignore", 2, 2]});

if (isLeaving) node("scripts/install.mjs");
rmSync("build", {recursive: true, force: true});
node("node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json");
chmodSync("build/cli/bin.js", 0o755);
if (isLeaving) node("scripts/observable.mjs", "build");
