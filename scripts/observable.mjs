// Runs Observable Framework's command line with telemetry off and the network out of reach.
import {copyFileSync, rmSync} from "node:fs";

const LOOPBACK = ["127.0.0.1", "localhost", "[::1]"];
const realFetch = globalThis.fetch;

// Framework downloads implicit imports (d3, Plot, Inputs, html, tex) from a CDN; make that slip fail the build.
/** @type {typeof fetch} */
const loopbackFetch = async (input, init) => {
  const url = new URL(input instanceof Request ? input.url : input);
  if (LOOPBACK.includes(url.hostname)) return realFetch(input, init);
  throw new Error(`The site may not fetch ${url}. Install the package and import it by its bare name.`);
};

globalThis.fetch = loopbackFetch;
process.env.OBSERVABLE_TELEMETRY_DISABLE = "true";

// Framework reuses a loader's output however much lib/ has changed since.
rmSync("src/.observablehq/cache/data", {recursive: true, force: true});

await import(new URL("../node_modules/@observablehq/framework/dist/bin/observable.js", import.meta.url).href);

// Framework exports no plain HTML file, and a 404 page of its own would work only at a base path known in advance.
if (process.argv[2] === "build") copyFileSync("src/404.html", "dist/404.html");
