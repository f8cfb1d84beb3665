// From the names of chapter 4 of Conijn (1995) to parameters. Most are a parameter's `symbol`; the rest are below.
import { dayNumber, formatDay, type Message, type Parameter } from "@parkland/coupler";
import { entriesOf, findComponent, findModel, type Scenario, withValue } from "@parkland/models";
import { Table } from "@parkland/numerics";
import { SLOTS } from "@parkland/quantities";
import { say } from "../words/en.ts";
import type { Inputs } from "./inputs.ts";
import type { SoilFile } from "./soil.ts";

/** One parameter for four pools has a symbol such as CSOM1I-CSOM4I. */
const POOL_NAMES = /^([A-Z]+)1(I?)-[A-Z]+4I?$/;
const COMMON_YEAR = 2001;

/** The names of which a parameter is made, and its value if the files give any of them. */
function fromFiles(
  inputs: Inputs,
  { symbol = "", kind, value: fallback }: Parameter,
  soil: SoilFile,
): { names: string[]; value: unknown } {
  const one = (value: unknown) => ({ names: [symbol], value });
  const [, stem, suffix] = POOL_NAMES.exec(symbol) ?? [];
  if (stem && Array.isArray(fallback)) {
    const names = fallback.map((_, pool) => `${stem}${pool + 1}${suffix}`);
    const given = names.map((name) => inputs.number(name));
    return {
      names,
      value: given.some((value) => value !== undefined)
        ? given.map((value, pool) => value ?? fallback[pool])
        : undefined,
    };
  }
  if (!/^[A-Z][A-Z\d]+(_[TG])?$/.test(symbol)) return { names: [], value: undefined };
  if (symbol === "TKL" || symbol === "WCLQTM") return one(soil.byLayer(symbol));
  if (symbol === "ILREF_G") {
    const layers = inputs.integer(symbol, 1, soil.bottoms.length);
    return one(layers && soil.bottoms[layers - 1]);
  }
  if (symbol === "RONOFF") {
    const code = inputs.number(symbol);
    return one(code === undefined ? undefined : code === -1 ? "runoff" : code === 1 ? "run-on" : "none");
  }
  if (symbol === "ILITD") return one(["even", "under-crown"][inputs.integer(symbol, 0, 1) ?? -1]);
  if (symbol === "NMINM") {
    const amounts = new Set(inputs.numbers(symbol));
    if (amounts.size > 1) inputs.refuse(symbol, say("fse-value.layers"));
    return one([...amounts][0]);
  }
  return one(kind === "table" ? inputs.table(symbol) : inputs.number(symbol));
}

/** NGIFTB gives kg N/ha against the day of the year, and like every table is read along straight lines. */
function fertiliserEvents(inputs: Inputs): object[] {
  const points = inputs.table("NGIFTB") ?? [];
  if (points.some(([day, amount], i) => amount < 0 || (i > 0 && day <= points[i - 1][0])))
    inputs.refuse("NGIFTB", say("fse-value.gifts"));
  const events: object[] = [];
  const table = points.length > 0 ? new Table(points) : undefined;
  for (let day = 1; table && day <= 365; day++) {
    const nitrogen = day >= points[0][0] && day <= points[points.length - 1][0] ? table.at(day) : 0;
    if (nitrogen > 0)
      events.push({
        kind: "fertiliser",
        date: formatDay(dayNumber(COMMON_YEAR, 1, day)).slice("YYYY-".length),
        nitrogen,
      });
  }
  return events;
}

/** Names in chapter 4 for which this reconstruction has no parameter. */
function remarkOnTheRest(inputs: Inputs, warnings: Message[]): void {
  if (inputs.number("IDVSTR")) inputs.refuse("IDVSTR", say("fse-value.stage"));
  if (inputs.find("RDSDTB")) warnings.push(inputs.remark("RDSDTB", say("fse-unused.fruit")));
  for (const species of ["T", "G"]) {
    const leaves = `PNLVMN_${species}`;
    for (const organ of ["SD", "BR", "ST", "RT"]) {
      const name = `PN${organ}MN_${species}`;
      const ratio = inputs.number(name);
      if (ratio !== undefined && ratio !== inputs.number(leaves))
        warnings.push(inputs.remark(name, say("fse-unused.organ", { name: leaves })));
    }
  }
}

export interface Mapped {
  readonly scenario: Scenario;
  /** For a path such as tree.density, the names that set it. */
  readonly namesByPath: ReadonlyMap<string, readonly string[]>;
  /** Names of the components in use that no file gives. */
  readonly defaults: readonly string[];
}

export function withParameters(base: Scenario, inputs: Inputs, soil: SoilFile, warnings: Message[]): Mapped {
  let scenario = base;
  const namesByPath = new Map<string, string[]>();
  const defaults = new Set<string>();
  const set = (path: string, value: unknown, names: string[]) => {
    scenario = withValue(scenario, path, value);
    namesByPath.set(path, names);
  };
  // The names of a part that ISC or IPS switches off are still RECAFS's own.
  for (const { slot, use } of findModel(base.model).components) {
    for (const parameter of Object.values(findComponent(slot, use).parameters)) fromFiles(inputs, parameter, soil);
  }
  for (const slot of SLOTS) {
    for (const { use } of entriesOf(base, slot)) {
      for (const [key, parameter] of Object.entries(findComponent(slot, use).parameters)) {
        const { names, value } = fromFiles(inputs, parameter, soil);
        for (const name of names) if (!inputs.find(name)) defaults.add(name);
        if (value !== undefined) set(`${slot}.${key}`, value, names);
      }
    }
  }
  const events = fertiliserEvents(inputs);
  if (events.length > 0 && base["soil-nutrients"] !== "unlimited") set("management.events", events, ["NGIFTB"]);
  if (soil.horizons) set("site.soil", soil.horizons, ["WCFC", "WCWP", "WCAD", "WCST"]);
  remarkOnTheRest(inputs, warnings);
  return { scenario, namesByPath, defaults: [...defaults] };
}
