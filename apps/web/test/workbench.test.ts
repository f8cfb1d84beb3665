import { describe } from "vitest";
import { answers } from "./answers.ts";
import { browserPath, NO_BROWSER } from "./browser.js";
import { expertPanel } from "./expert-panel.ts";
import { shareBrowser } from "./page.ts";
import { shortPath } from "./short-path.ts";

if (!browserPath) console.warn(`The workbench's browser tests are skipped. ${NO_BROWSER}`);

describe.skipIf(!browserPath)("the workbench in Chromium", () => {
  shareBrowser();
  describe("the short path", shortPath);
  describe("the answers", answers);
  describe("the expert panel", expertPanel);
});
