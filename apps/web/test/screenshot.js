// Remakes docs/images/workbench.png: RECAFS with 40 trees per ha, against a pinned run with its usual 10.
import { fileURLToPath } from "node:url";
import { settled, withWorkbench } from "./browser.js";

await withWorkbench({ width: 1280, height: 700 }, async (page) => {
  await page.getByRole("button", { name: "Pin this run" }).click();
  const density = page.getByRole("textbox", { name: "Tree density" });
  await density.fill("40");
  await density.blur();
  await page.getByText("tree.density: 10 → 40").waitFor();
  await settled(page);
  await page.mouse.move(0, 0);
  await page.screenshot({ path: fileURLToPath(new URL("../../../docs/images/workbench.png", import.meta.url)) });
});
