import { InputError, parseDay } from "@parkland/coupler";
import { compareFluxes, dataFiles, fluxSummary, towerStand } from "@parkland/experiments";
import { readFluxnet } from "@parkland/formats";
import { towerFluxes } from "@parkland/tree";
import { loadScenario, resolveLoaded } from "../inputs/load.ts";
import { openTable } from "../inputs/read-file.ts";
import { printNotices } from "../outputs/notices.ts";
import { type WriteFile, writeFolder } from "../outputs/out-folder.ts";
import { say } from "../words/en.ts";

export interface FluxOptions {
  readonly scenario?: string;
  readonly species?: string;
  readonly biomass: string;
  readonly leafArea: string;
  readonly soil?: string;
  readonly set?: readonly string[];
  readonly from?: string;
  readonly to?: string;
  readonly out?: string;
  readonly json?: boolean;
}

/** Near the longest text that Node can hold. */
const MOST_BYTES = 500_000_000;
const [MOST_BIOMASS, MOST_LEAF_AREA] = [50, 15];
const HAINICH_SOIL = "loamy-clay";

function positive(refusal: "bad-biomass" | "bad-leaf-area", text: string, max: number): number {
  const value = Number(text);
  if (value > 0 && value <= max) return value;
  throw new InputError(say(refusal, { max, text }));
}

function dayOf(flag: string, text: string | undefined, otherwise: number): number {
  const day = text === undefined ? otherwise : parseDay(text);
  if (day === undefined) throw new InputError(say("flag-not-date", { flag, text: String(text) }));
  return day;
}

/** Runs one stand through a tower's half-hours, and holds its fluxes against the measured ones. */
export async function fluxCommand(path: string, options: FluxOptions): Promise<void> {
  const soil = options.soil ?? (options.scenario ? undefined : HAINICH_SOIL);
  const setup = resolveLoaded(await loadScenario(options.scenario ?? "brolsma", { set: options.set, soil }));
  const { species, leafArea } = options;
  const stand = towerStand(setup, {
    species,
    biomass: positive("bad-biomass", options.biomass, MOST_BIOMASS),
    leafArea:
      leafArea === "full" || leafArea === "seasonal" ? leafArea : positive("bad-leaf-area", leafArea, MOST_LEAF_AREA),
  });
  const [first, last] = [dayOf("--from", options.from, -Infinity), dayOf("--to", options.to, Infinity)];
  const tower = await readFluxnet(openTable(path, MOST_BYTES));
  async function make(write?: WriteFile) {
    const results = compareFluxes(tower, towerFluxes(tower.records, stand), stand.site, { first, last });
    const summary = fluxSummary(results, tower, stand);
    write?.("fluxes.json", `${summary.json}\n`);
    if (write) for (const [name, text] of dataFiles(results)) write(name, text);
    return { ...summary, notices: results.notices };
  }
  const expected = ["fluxes.json", "fluxes.csv"];
  const { json, text, notices } = await (options.out === undefined
    ? make()
    : writeFolder(options.out, "flux", expected, make));

  console.log(options.json ? json : text);
  printNotices(notices);
  if (options.out !== undefined) console.error(`Results are in ${options.out}`);
}
