import * as Plot from "@observablehq/plot";
import { DOMParser } from "linkedom";
import { expect, test } from "vitest";
import { COLOURS, chartToSvg, formatNumber, lineChart } from "./index.ts";

const parse = (svg) => new DOMParser().parseFromString(svg, "image/svg+xml");
const texts = (svg) => [...parse(svg).querySelectorAll("text")].map((text) => text.textContent);

test("an SVG file holds its heading, its legend and a line for each series", () => {
  const lines = [
    { label: "Under the crown", x: [0, 1, 2], y: [1, 3, 2] },
    { label: "In the open", x: [0, 1, 2], y: [2, Number.NaN, 4] },
  ];
  const svg = chartToSvg(lineChart({ title: "Grass", subtitle: "kg/ha", lines }));
  expect(svg).toMatch(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg"/);
  expect(texts(svg)).toEqual(expect.arrayContaining(["Grass", "kg/ha", "Under the crown", "In the open"]));
  const drawn = [...parse(svg).querySelectorAll('[aria-label="line"]')].map((line) => line.getAttribute("stroke"));
  expect(drawn).toEqual([COLOURS.blue, COLOURS.orange]);
  expect(svg).not.toContain("NaN");
});

test("names stay text", () => {
  const name = '"><b>R&D</b>';
  const svg = chartToSvg(lineChart({ title: name, lines: [{ label: `${name}\u0000`, x: [0], y: [1] }] }));
  expect(svg).not.toContain("<b>");
  expect(svg).not.toContain("\u0000");
  expect(svg).toContain('aria-label="&quot;&gt;&lt;b&gt;R&amp;D&lt;/b&gt;"');
});

test("a chart that asks for Plot's HTML legend is still one SVG", () => {
  const plot = { color: { legend: true }, marks: [Plot.dot([1, 2], { x: (d) => d, fill: (d) => `class ${d}` })] };
  expect(chartToSvg({ title: "Dots", plot })).toMatch(/^<svg.*<\/svg>$/s);
});

test("numbers are rounded for reading", () => {
  expect([0, 0.012345, 12.345, 1234.5, -3e-9, Number.NaN].map(formatNumber)).toEqual([
    "0",
    "0.0123",
    "12.3",
    "1,235",
    "-3e-9",
    "–",
  ]);
});
