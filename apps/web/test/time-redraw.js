// Times the workbench from a move of the tree density's slider to the new charts of a 30-year RECAFS run on screen.
import { withWorkbench } from "./browser.js";

const MOVES = 11;

function moveSlider(stop) {
  const slider = document.querySelector("input[type=range]");
  const began = performance.now();
  return new Promise((resolve) => {
    const afterPaint = () => requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - began)));
    new MutationObserver(afterPaint).observe(document.querySelector(".chart div"), { childList: true });
    slider.value = String(stop);
    slider.dispatchEvent(new Event("input", { bubbles: true }));
  });
}

await withWorkbench({ width: 1400, height: 900 }, async (page, browser) => {
  const session = await browser.newBrowserCDPSession();
  const cpuSeconds = async () =>
    (await session.send("SystemInfo.getProcessInfo")).processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
  await page.waitForSelector(".chart svg");
  const before = await cpuSeconds();
  const times = [];
  for (let move = 0; move < MOVES; move++) times.push(await page.evaluate(moveSlider, 6 + move));
  const cpu = (1000 * ((await cpuSeconds()) - before)) / MOVES;
  const median = times.sort((a, b) => a - b)[Math.floor(MOVES / 2)];
  console.log(
    `Redraw: ${median.toFixed(0)} ms on the clock (median), ${cpu.toFixed(0)} ms of CPU in all of the browser's processes (mean)`,
  );
});
