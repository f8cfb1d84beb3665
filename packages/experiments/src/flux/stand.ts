import { InputError, suggestion } from "@parkland/coupler";
import { type TowerFile, wrap } from "@parkland/formats";
import type { Setup } from "@parkland/models";
import { resultText } from "../files.ts";
import { say } from "../words/en.ts";
import type { FluxResults } from "./results.ts";

interface StandChoice {
  /** The name of one of the scenario's trees. Among several it is "dry" by default. */
  readonly species?: string;
  /** Wood, in kg/m². */
  readonly biomass: number;
  readonly leafArea: number | "full" | "seasonal";
}

/** One of a scenario's trees with its site, as `towerFluxes` takes it. */
export function towerStand({ plan, scenario, environment: { site } }: Setup, choice: StandChoice) {
  const trees = plan.parts.filter(({ component }) => component.id === "hydraulic-tree");
  const penman = plan.parts.find(({ component }) => component.id === "penman")?.parameters;
  if (trees.length === 0 || !penman) throw new InputError(say("no-tower-stand"));
  const names = trees.map(({ name }) => name);
  const species = choice.species ?? (names.length === 1 ? names[0] : "dry");
  const tree = trees.find(({ name }) => name === species);
  if (!tree) throw new InputError(say("no-tower-species", { species, suggestion: suggestion(species, names) }));
  const openWater = { albedo: Number(penman.waterAlbedo), conductance: Number(penman.waterConductance) };
  return { ...choice, species, site, soil: scenario.site?.soil, parameters: tree.parameters, openWater };
}

/** The comparison with a tower, and what was compared: as JSON, and for a terminal. */
export function fluxSummary(results: FluxResults, { soilSensors }: TowerFile, stand: ReturnType<typeof towerStand>) {
  const { from, to, leafArea, notices, comparisons } = results;
  const { species, biomass, soil } = stand;
  const facts = { from, to, species, biomass, leafArea, soil, soilSensors };
  const agreements = Object.fromEntries(comparisons.map(({ id, unit, agreement }) => [id, { unit, ...agreement }]));
  const warnings = notices.map(({ message }) => message);
  const heading = `${from} to ${to}. The ${species} species with ${biomass} kg/m² of wood and a leaf area index of ${stand.leafArea === "seasonal" ? "up to " : ""}${leafArea.toFixed(2)}, on ${typeof soil === "string" ? soil : "the scenario's soil"}. Soil moisture is the mean of ${soilSensors.join(", ")}.`;
  return {
    json: JSON.stringify({ ...facts, ...agreements, notices, warnings }, null, 2),
    text: `${wrap(heading)}\n\n${resultText(results)}`,
  };
}
