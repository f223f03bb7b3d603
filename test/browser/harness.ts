import type {Browser, BrowserContextOptions, Locator, Page} from "playwright-core";
import {afterAll, afterEach, beforeAll, expect, inject} from "vitest";
import {launchBrowser, pageReady} from "../../scripts/site/browser.js";
import {polygon} from "../../lib/polygon/polygon.js";

export const siteUrl: string = inject("siteUrl");

let browser: Browser;
let pages: Page[] = [];
let problems: string[] = [];

beforeAll(async () => {
  browser = await launchBrowser(inject("browserPath"));
});
afterAll(() => browser?.close());

// Any test fails if one of its pages logged an error, showed a failed cell or called on another host.
afterEach(async () => {
  for (const page of pages) {
    problems.push(...(await page.locator(".observablehq--error").allTextContents()));
    await page.context().close();
  }
  const found = problems;
  [pages, problems] = [[], []];
  expect(found).toEqual([]);
});

/** Opens a page ("greedy", or a whole URL) in a fresh profile, and waits for its cells. */
export async function open(name: string, options: BrowserContextOptions = {}): Promise<Page> {
  const context = await browser.newContext({viewport: {width: 1280, height: 900}, reducedMotion: "reduce", ...options});
  context.setDefaultTimeout(30_000);
  context.on("request", (request) => {
    const url = request.url();
    if (url.startsWith("http") && !url.startsWith(siteUrl)) problems.push(`request outside the site: ${url}`);
  });
  const page = await context.newPage();
  pages.push(page);
  page.on("pageerror", (error) => problems.push(error.stack ?? error.message));
  page.on(
    "console",
    (message) => message.type() === "error" && problems.push(`${message.text()} (${message.location().url})`)
  );
  await page.goto(name.startsWith("http") ? name : `${siteUrl}${name}.html`);
  await pageReady(page);
  return page;
}

/** Scrolls to a figure and waits until it has drawn. */
export async function showFigure(page: Page, id: string): Promise<Figure> {
  const figure = new Figure(page, page.locator(`[data-figure="${id}"]`));
  await figure.show();
  return figure;
}

export class Figure {
  constructor(
    readonly page: Page,
    readonly root: Locator
  ) {}

  async show() {
    await this.root.locator(".fig").evaluate((node) => node.scrollIntoView({block: "center"}));
    await this.drawn();
  }

  async drawn() {
    await this.root.locator('.fig:is([data-status="ready"], [data-status="invalid"])').waitFor();
  }

  status = () => this.root.locator(".fig").getAttribute("data-status");
  /** The message over the stage, or else the warning under it. */
  banner = async () => (await this.root.locator(".fig-banner, .fig-warning").allTextContents()).find(Boolean) ?? "";
  note = () => this.root.locator(".fig-note").textContent();
  readout = async (name: string) => Number(await this.root.locator(`[data-readout="${name}"]`).textContent());
  /** true, false, or null where the check does not apply. */
  check = async (name: string) =>
    JSON.parse(await this.root.locator(`[data-check="${name}"]`).getAttribute("data-holds"));
  vertex = (index: number) => this.root.locator(`[data-vertex="${index}"]`);
  /** "a-0" for the point field `a`, "sites-2" for a member of a set, a grip's id, or "midpoint-3". */
  handle = (id: string) => this.root.locator(`[data-handle="${id}"]`);
  press = (name: string) => this.root.getByRole("button", {name, exact: true}).click();
  slide = (name: string, value: number) => this.root.getByRole("slider", {name}).fill(String(value));

  /** The ring, the stored values of the fields and the unrounded readouts. */
  state = () => this.root.locator(".fig").evaluate((node) => node.value);

  /** The library's polygon for what is on screen. */
  async polygon() {
    return polygon((await this.state()).ring);
  }

  async pick(label: string) {
    await this.root.getByRole("combobox", {name: "Example"}).selectOption({label});
    await this.drawn();
  }

  /** Drags a handle by some pixels, y down. */
  async drag(handle: Locator, dx: number, dy: number) {
    const [x, y] = await centerOf(handle);
    await this.page.mouse.move(x, y);
    await this.page.mouse.down();
    await this.page.mouse.move(x + dx, y + dy, {steps: 2});
    await this.page.mouse.up();
    await this.drawn();
  }
}

export function centerOf(locator: Locator): Promise<[number, number]> {
  return locator.evaluate((node) => {
    const {x, y, width, height} = node.getBoundingClientRect();
    return [x + width / 2, y + height / 2];
  });
}
