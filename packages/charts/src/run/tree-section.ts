// From the stem to open ground. Each patch is uniform in the model, so each measure is drawn as steps.
import * as Plot from "@observablehq/plot";
import type { TreeScene } from "@parkland/models";
import type { Chart } from "../chart.ts";
import { COLOURS, INK } from "../look.ts";
import type { Words } from "../words/words.ts";
import { meanOf } from "./counted-years.ts";
import { headlines } from "./declared.ts";
import { PART_COLOURS } from "./labels.ts";
import type { RunResults } from "./results.ts";

/** Heights in pixels. */
const TREE_HEIGHT = 100;
const STRIP = { height: 78, bar: 38 };
const MARGINS = { marginTop: 8, marginBottom: 42, marginLeft: 12 };
/** Open ground is drawn to this many times the reach of the tree. */
const MOST_OPEN_GROUND = 1.6;
const CROWN_POINTS = 24;

function measuresOf(run: RunResults, { rings }: TreeScene, words: Words) {
  const last = run.summary.years[run.summary.years.length - 1];
  const byRing = (stem: string) => rings.map(({ patch }) => meanOf(run, `${stem}.${patch}`));
  return [
    {
      title: words.t("Light in the last rainy season (% of full light)"),
      values: rings.map(({ light }) => 100 * light),
    },
    {
      title: words.t("Soil carbon at the end (t/ha)"),
      values: rings.map(({ patch }) => last[`soilCarbon.${patch}`] / 1000),
    },
    ...headlines(run.start.yearlyColumns).flatMap(({ name, headline }) =>
      headline?.aroundTree ? { title: words.text(headline.aroundTree), values: byRing(name) } : [],
    ),
  ].filter(({ values }) => values.some(Number.isFinite));
}

/** Half a tree, standing on the left edge. */
function treeMarks({ height, crownBase, rings }: TreeScene, ground: number, words: Words): Plot.Markish {
  const level = (metres: number) => ground + (TREE_HEIGHT * metres) / height;
  const outline = Array.from({ length: CROWN_POINTS + 1 }, (_, i) => {
    const angle = (Math.PI * i) / CROWN_POINTS;
    return [rings[0].reach * Math.sin(angle), level((height + crownBase + (height - crownBase) * Math.cos(angle)) / 2)];
  });
  const size = words.t("{height} m tall, crown {width} m wide", {
    height: words.number(height),
    width: words.number(2 * rings[0].reach),
  });
  return [
    Plot.ruleX([0], { y1: ground, y2: level((height + crownBase) / 2), stroke: "#6b4f35", strokeWidth: 5 }),
    Plot.line(outline, { fill: COLOURS.green, fillOpacity: 0.6 }),
    Plot.ruleY([ground]),
    Plot.text([size], { frameAnchor: "right", y: ground + 10 }),
  ];
}

export function sectionChart(run: RunResults, scene: TreeScene, words: Words): Chart {
  const measures = measuresOf(run, scene, words);
  const zones = scene.rings.map(({ patch, reach }, i, rings) => {
    const from = rings[i - 1]?.reach ?? 0;
    const column = run.start.dailyColumns.find(({ name }) => name.endsWith(`.${patch}`));
    const colour = PART_COLOURS.get(i === 0 ? "crown" : patch) ?? COLOURS.grey;
    const to = patch === "open" ? Math.min(reach, MOST_OPEN_GROUND * from) : reach;
    return { from, to, colour, label: words.partOf(column ?? { part: patch }) };
  });
  const ground = measures.length * STRIP.height + 8;
  const edge = zones[zones.length - 1].to;
  const strips = measures.map(({ title, values }, row) => {
    const floor = (measures.length - 1 - row) * STRIP.height;
    const most = Math.max(...values.filter(Number.isFinite)) || 1;
    const bars = zones.map((zone, i) => ({
      ...zone,
      top: floor + (STRIP.bar * values[i]) / most,
      text: words.number(values[i]),
    }));
    return [
      Plot.rect(bars, { x1: "from", x2: "to", y1: floor, y2: "top", fill: "colour", insetRight: 1 }),
      Plot.text(bars, { x: ({ from, to }) => (from + to) / 2, y: "top", text: "text", dy: -8, fill: INK }),
      Plot.text([title], { x: 0, y: floor + STRIP.height - 14, textAnchor: "start", fill: INK, fontWeight: 600 }),
    ];
  });
  return {
    title: words.t("From the stem to open ground"),
    subtitle: words.t("The model knows these zones, and nothing finer. Heights are not to scale."),
    legend: zones.map(({ label, colour }) => ({ label, colour })),
    language: words.language,
    plot: {
      ...MARGINS,
      height: ground + TREE_HEIGHT + MARGINS.marginTop + MARGINS.marginBottom,
      x: { domain: [0, edge], ticks: 6, label: words.t("Distance from the stem (m)") },
      y: { domain: [0, ground + TREE_HEIGHT], axis: null },
      color: { type: "identity" },
      marks: [treeMarks(scene, ground, words), strips],
    },
  };
}
