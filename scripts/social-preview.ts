// Redraws src/social.png from the front figure of the built site.
import {drawEverything, launchBrowser, pageReady} from "./site/browser.js";
import {serve} from "./site/serve.js";

const CARD = `
  #observablehq-center { margin: 0; padding: 0 }
  #observablehq-main { position: fixed; inset: 0; z-index: 9; max-width: none; margin: 0; background: var(--panel) }
  #observablehq-main > :not(h1, [data-figure="cover"]), .fig > :not(.fig-body), figcaption, .handles { display: none }
  #observablehq-main > h1 { max-width: none; margin: 30px 0 0; font-size: 56px; text-align: center }
  #observablehq-main > figure { width: 1020px; margin-block: 4px 0 }`;

const [site, browser] = await Promise.all([serve("dist"), launchBrowser()]);
try {
  const page = await browser.newPage({viewport: {width: 1200, height: 630}, colorScheme: "light"});
  await page.goto(site.url);
  await pageReady(page);
  await drawEverything(page);
  await page.addStyleTag({content: CARD});
  await page.waitForTimeout(1000);
  await page.screenshot({path: "src/social.png"});
} finally {
  await browser.close();
  site.close();
}
