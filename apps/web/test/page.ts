// One browser and one server for all the browser tests, and a fresh page for each.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import axe from "axe-core";
import type { Browser, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { hashOf } from "../src/state/link.ts";
import { launch, serve } from "./browser.js";

const PATIENCE = { timeout: 60_000 };

let browser: Browser;
let server: Awaited<ReturnType<typeof serve>>;
let faults: string[];
export let folder: string;
export let page: Page;

export function shareBrowser() {
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "parkland-"));
    server = await serve();
    browser = await launch();
  });
  afterAll(async () => {
    server?.stop();
    await browser?.close();
    rmSync(folder, { recursive: true, force: true });
  });
  afterEach(async () => {
    await page.close();
    expect(faults.join("\n")).toBe("");
  });
}

/**
 * Opens a scenario, or the end of an address, then cuts the network. A script error, a blocked resource or a further
 * request fails the test.
 */
export async function open(scenario, { width = 1300, locale = "en-GB", screen = "expert", isCovered = false } = {}) {
  faults = [];
  page = await browser.newPage({ viewport: { width, height: 800 }, locale });
  page.setDefaultTimeout(PATIENCE.timeout);
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  if (isCovered) await page.coverage.startJSCoverage();
  await page.goto(server.address + (typeof scenario === "string" ? scenario : hashOf(scenario, screen)));
  page.on("request", (request) => request.url().startsWith("http") && faults.push(request.url()));
  await page.context().setOffline(true);
}

export const button = (name) => page.getByRole("button", { name, exact: true });
export const showTab = (name) => page.getByRole("tab", { name }).click();
export const textOf = (selector) => expect.poll(() => page.locator(selector).first().innerText(), PATIENCE);

export const fitsScreen = () =>
  expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth - innerWidth), PATIENCE).toBe(0);

/** The page fits its screen, shows no command-line flag, and breaks none of axe-core's rules. */
export async function isSound() {
  await fitsScreen();
  expect(await page.locator("body").innerText()).not.toMatch(/(^|\s)--[a-z]/);
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`).join("\n")).toBe("");
}

export async function type(name, text, within = page) {
  const box = within.getByRole("textbox", { name, exact: true });
  await box.fill(text);
  await box.press("Enter");
}

export async function saved(click) {
  const [download] = await Promise.all([page.waitForEvent("download"), click()]);
  const path = join(folder, download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

export async function download(name) {
  await button("Download ▾").click();
  return saved(() => page.getByRole("button", { name }).click());
}

export async function drop(name, text) {
  await page.evaluate(
    ([name, text]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, text],
  );
}
