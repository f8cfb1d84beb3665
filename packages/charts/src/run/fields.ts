// What passes between linked fields.
import * as Plot from "@observablehq/plot";
import type { Summary } from "@parkland/models";
import type { Chart } from "../chart.ts";
import { svgElement } from "../heading.ts";
import { COLOURS, INK } from "../look.ts";
import { ENGLISH, type Words } from "../words/words.ts";
import type { RunResults } from "./results.ts";
import type { Table } from "./table.ts";

const DAYS_PER_YEAR = 365.25;
const CUBIC_METRES_PER_MM_HA = 10;
/** More would not fit side by side. The table lists them all. */
const MOST_FIELDS_DRAWN = 4;
const ROW_HEIGHT = 46;
/** The text of a box stands above the arrows, which may pass across it. */
const HEADING_ROWS = 1.2;
const WIDEST_ARROW = 16;
/** Of a field's box, in distances between two boxes. */
const HALF_WIDTH = 0.24;

/** Yearly means for whole fields, in kg or m³. */
function yearlyFlows({ days, areas = {}, transfers = [], fields = {} }: Summary, element: string) {
  const perYear = (DAYS_PER_YEAR / days) * (element === "water" ? CUBIC_METRES_PER_MM_HA : 1);
  const whole = Object.values(areas).reduce((sum, area) => sum + area, 0);
  const between = transfers.map((one) => ({ ...one, amount: (one.amounts[element] ?? 0) * whole * perYear }));
  const through = (end: "from" | "to", name: string) =>
    between.reduce((sum, one) => sum + (one[end] === name ? one.amount : 0), 0);
  const books = Object.entries(fields).map(([name, { balances }]) => {
    const { in: inward = 0, out = 0, change = 0 } = balances[element] ?? {};
    const scale = areas[name] * perYear;
    // A field that does not track the element has no books from which to take its links.
    const [gained, lost] = [inward * scale - through("to", name), out * scale - through("from", name)];
    return { name, area: areas[name], gained: Math.max(0, gained), lost: Math.max(0, lost), change: change * scale };
  });
  return { between, books };
}

function flowChart(summary: Summary, element: "nitrogen" | "water", { t, number, name: named }: Words): Chart[] {
  const { between, books } = yearlyFlows(summary, element);
  const carried = between.filter(({ amount }) => amount > 0);
  const shown = books.filter(({ name }) => carried.some(({ from, to }) => name === from || name === to));
  if (shown.length === 0 || shown.length > MOST_FIELDS_DRAWN) return [];
  const xOf = (name: string) => shown.findIndex((field) => field.name === name);
  const bottom = carried.length + HEADING_ROWS;
  const [linked, outside] = [element === "water" ? COLOURS.blue : COLOURS.green, COLOURS.grey];
  const across = carried.map(({ from, to, cargo, amount }, row) => {
    const way = Math.sign(xOf(to) - xOf(from));
    const [x1, x2, y] = [xOf(from) + way * HALF_WIDTH, xOf(to) - way * HALF_WIDTH, row + HEADING_ROWS + 0.5];
    return { x1, x2, y1: y, y2: y, amount, colour: linked, x: xOf(from) + way / 2, label: named(cargo) };
  });
  const vertical = shown.flatMap(({ gained, lost }, x) => [
    { x1: x, x2: x, y1: -1, y2: 0, amount: gained, colour: outside },
    { x1: x, x2: x, y1: bottom, y2: bottom + 1, amount: lost, colour: outside },
  ]);
  const arrows = [...across, ...vertical].filter(({ amount }) => amount > 0);
  const largest = Math.max(...arrows.map(({ amount }) => amount));
  const widthOf = (amount: number) => Math.max(1.5, WIDEST_ARROW * Math.sqrt(amount / largest));
  const net = (change: number) =>
    change < 0
      ? t("Net loss {amount}", { amount: number(-change) })
      : t("Net gain {amount}", { amount: number(change) });
  const boxes = shown.map((field, x) => ({ ...field, x, x1: x - HALF_WIDTH, x2: x + HALF_WIDTH }));
  const text = { fill: INK, fontSize: 12 };
  return [
    {
      title: element === "water" ? t("Water between the fields") : t("Nitrogen between the fields"),
      subtitle:
        element === "water" ? t("m³ a year, for each field as a whole") : t("kg a year, for each field as a whole"),
      legend: [
        { label: t("From field to field"), colour: linked },
        { label: t("Other gains (above); harvests and losses (below)"), colour: outside },
      ],
      plot: {
        height: (bottom + 2) * ROW_HEIGHT + 24,
        marginLeft: 10,
        marginRight: 10,
        marginBottom: 12,
        x: { domain: [-0.35, shown.length - 0.65], axis: null },
        y: { domain: [bottom + 1, -1], axis: null },
        color: { type: "identity" },
        marks: [
          Plot.rect(boxes, { x1: "x1", x2: "x2", y1: 0, y2: bottom, fill: "#f4f1e6", stroke: outside, rx: 6 }),
          arrows.flatMap((arrow) => drawArrow(arrow, widthOf(arrow.amount))),
          Plot.text(across, { ...text, x: "x", y: "y1", dy: -17, text: (d) => `${d.label} ${number(d.amount)}` }),
          Plot.text(vertical, {
            ...text,
            x: "x1",
            y: ({ y1, y2 }) => (2 * y1 + y2) / 3,
            dx: WIDEST_ARROW,
            textAnchor: "start",
            text: ({ amount }) => number(amount),
          }),
          Plot.text(boxes, { ...text, x: "x", y: 0, dy: 16, fontSize: 14, fontWeight: 600, text: "name" }),
          Plot.text(boxes, {
            ...text,
            x: "x",
            y: 0,
            dy: 42,
            lineHeight: 1.3,
            text: ({ area, change }) => `${number(area)} ha\n${net(change)}`,
          }),
        ],
      },
    },
  ];
}

type Arrow = Readonly<Record<"x1" | "x2" | "y1" | "y2", number> & { colour: string }>;

/** A level or upright arrow as one outline. Plot's own has a head of strokes, which a wide shaft would swallow. */
function drawArrow({ x1, x2, y1, y2, colour }: Arrow, width: number): Plot.RenderFunction {
  return (_index, { x, y }, _values, _dimensions, { document }) => {
    const [left, top, right, low] = [x?.(x1), y?.(y1), x?.(x2), y?.(y2)];
    const [length, half] = [Math.hypot(right - left, low - top), width / 2];
    const [neck, wing] = [length - 8 - half, half + 5];
    const turn = (Math.atan2(low - top, right - left) * 180) / Math.PI;
    return svgElement(document, "path", {
      d: `M0,${-half}H${neck}V${-wing}L${length},0L${neck},${wing}V${half}H0Z`,
      transform: `translate(${left},${top}) rotate(${turn})`,
      fill: colour,
    });
  };
}

/** The nitrogen and the water that pass between fields, beside each field's other gains and losses. */
export function flowCharts({ summary }: RunResults, words: Words = ENGLISH): Chart[] {
  return (["nitrogen", "water"] as const).flatMap((element) => flowChart(summary, element, words));
}

/** What a herd brings to each field that it visits, and what it takes from there. */
export function herdAnswers({ start, summary }: RunResults, { t, number }: Words): string[] {
  const visits = (start.scenario.links ?? []).filter(({ carries }) => carries === "herd");
  return visits.map(({ from: home, to: field }) => {
    const perHectare = (element: string, from: string, to: string, cargoes: readonly string[]) => {
      const carried = yearlyFlows(summary, element).between.filter(
        (flow) => flow.from === from && flow.to === to && cargoes.includes(flow.cargo),
      );
      return number(carried.reduce((sum, { amount }) => sum + amount, 0) / (summary.areas?.[field] ?? Number.NaN));
    };
    const [[nitrogen, nitrogenEaten], [phosphorus, phosphorusEaten]] = ["nitrogen", "phosphorus"].map((element) => [
      perHectare(element, home, field, ["dung", "urine"]),
      perHectare(element, field, home, ["stubble"]),
    ]);
    return t(
      "In dung and urine, the herd of “{home}” adds {nitrogen} kg of nitrogen and {phosphorus} kg of phosphorus a year to each hectare of “{field}”. In the stubble that it eats, it takes {nitrogenEaten} and {phosphorusEaten} kg.",
      { home, field, nitrogen, phosphorus, nitrogenEaten, phosphorusEaten },
    );
  });
}

/** Nothing, for a run without links. */
export function transferTables({ summary }: RunResults, { t, number, name }: Words = ENGLISH): Table[] {
  const elements = ["water", "carbon", "nitrogen", "phosphorus"]
    .map((element) => ({ element, flows: yearlyFlows(summary, element).between }))
    .filter(({ flows }) => flows.some(({ amount }) => amount > 0));
  if (elements.length === 0) return [];
  const rows = elements[0].flows.map(({ from, to, cargo }, i) => [
    `${name(cargo)}: ${from} → ${to}`,
    ...elements.map(({ flows }) => number(flows[i].amount)),
  ]);
  const headings = elements.map(({ element }) => `${name(element)} (${element === "water" ? "m³" : "kg"})`);
  return [{ title: t("Between the fields, in a year"), headings: [t("What passes"), ...headings], rows }];
}
