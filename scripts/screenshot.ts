// Photographs the built site; docs/figures.md lists the options.
import {parseArgs} from "node:util";
import {drawEverything, launchBrowser, pageReady} from "./site/browser.js";
import {serve} from "./site/serve.js";

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {
    figure: {type: "string"},
    click: {type: "string", multiple: true, default: []},
    width: {type: "string", default: "1280"},
    height: {type: "string"},
    scale: {type: "string", default: "1"},
    dark: {type: "boolean", default: false}
  }
});
const [name, path] = positionals;
if (!path)
  throw new Error("Usage: tsx scripts/screenshot.ts PAGE FILE.png [--figure ID] [--click TEXT] [--width N] [--dark]");

const [site, browser] = await Promise.all([serve("dist"), launchBrowser()]);
try {
  const page = await browser.newPage({
    viewport: {width: Number(values.width), height: Number(values.height ?? 900)},
    deviceScaleFactor: Number(values.scale),
    colorScheme: values.dark ? "dark" : "light",
    reducedMotion: "reduce"
  });
  // tsx wraps named functions in this helper, and some of them are sent to the page.
  await page.addInitScript("globalThis.__name = (value) => value");
  page.on("pageerror", (error) => console.error(error));
  page.on("console", (message) => message.type() === "error" && console.error(message.text()));
  await page.goto(`${site.url}${name}.html`);
  await pageReady(page);
  for (const text of values.click) {
    await page.getByRole("button", {name: text}).first().click();
    await page.waitForTimeout(500);
  }
  await page.mouse.move(0, 0);
  await drawEverything(page);
  await page.evaluate(() => scrollTo(0, 0));
  if (values.figure) await page.locator(`[data-figure="${values.figure}"]`).screenshot({path});
  else await page.screenshot({path, fullPage: values.height === undefined});
} finally {
  await browser.close();
  site.close();
}
