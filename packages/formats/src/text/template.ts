import type { Parameter } from "@parkland/coupler";
import {
  components,
  describeDomain,
  entriesOf,
  findComponent,
  findModel,
  PROVENANCE_LABELS,
  type Preset,
  parametersOf,
  resolveScenario,
  SCENARIO_FORMAT_VERSION,
} from "@parkland/models";
import { SLOTS, type Slot, soils } from "@parkland/quantities";
import { wrap } from "./layout.ts";
import { byProcess } from "./processes.ts";
import { showValue } from "./show-value.ts";

type Values = Readonly<Record<string, unknown>>;

const MANAGEMENT = [
  "",
  '## To manage the field, remove the "## " from "events:" and from each event that you want. A date without a year',
  '## comes back every year. "parkland describe events" lists every kind and setting.',
  "management:",
  "  ## events:",
  "    ## - { kind: grazing, date: 07-15, until: 08-31, amount: 10, stubble: 300 }",
  "    ## - { kind: cutting, date: 08-20, stubble: 300 }",
  "    ## - { kind: fertiliser, date: 06-15, nitrogen: 20 }",
  "    ## - { kind: thinning, date: 2010-03-01, share: 0.3 }",
];

/** Every parameter, commented out. Notes start with two hashes, so that removing one from each line leaves valid YAML. */
function parameterLines(preset: Preset, indent: string, resolved: Values = {}): string[] {
  const linesOf = ([name, parameter]: [string, Parameter]) => {
    const domain = describeDomain(parameter);
    const note = `${parameter.description}${domain && ` (${domain})`}; ${PROVENANCE_LABELS[parameter.from]}`;
    return [wrap(note, `${indent}## `), `${indent}# ${name}: ${showValue(resolved[name] ?? parameter.value)}`];
  };
  return byProcess(parametersOf(findComponent(preset.slot, preset.use), preset)).flatMap(({ heading, entries }) => [
    ...(heading ? ["", `${indent}## --- ${heading} ---`] : []),
    ...entries.flatMap(linesOf),
  ]);
}

function slotLines(slot: Slot, presets: readonly Preset[], resolved?: Values): string[] {
  const choices = [...components.filter((component) => component.slot === slot).map(({ id }) => id), "none"];
  const head = ["", wrap(`Choose from: ${choices.join(", ")}`, "## ")];
  if (presets.length === 0 && slot === "management") return MANAGEMENT;
  if (presets.length === 0) return [...head, `${slot}: none`];
  if (presets.length === 1)
    return [...head, `${slot}:`, `  use: ${presets[0].use}`, ...parameterLines(presets[0], "  ", resolved)];
  return [
    ...head,
    `${slot}:`,
    ...presets.flatMap((preset) => [
      `  - name: ${preset.name}`,
      `    use: ${preset.use}`,
      ...parameterLines(preset, "    "),
    ]),
  ];
}

/** A model as a scenario file with every parameter explained. */
export function scenarioTemplate(id: string): string {
  const { description, years, site, components: presets } = findModel(id);
  // A model that has its home at a built-in site takes its coordinates and weather from there.
  const { scenario } = resolveScenario({ model: id });
  const weather = entriesOf(scenario, "weather")[0].settings;
  const lines = [
    wrap(`${description}.`, "## "),
    '## Save this as a .yaml file and start it with "parkland run FILE". To change a default, remove its "# ".',
    `formatVersion: ${SCENARIO_FORMAT_VERSION}`,
    `model: ${id}`,
    "",
    '## The length of the run. Dates, written YYYY-MM-DD, go in "from" and "to". Records are used whole by default.',
    `# years: ${years}`,
    "## Another seed gives other generated weather.",
    "# seed: 1",
    "",
    `## The defaults are those of ${site.name}, unless a weather file says where it is from.`,
    "site:",
    '  ## A built-in site brings its own climate, coordinates and seasons. "parkland list sites" shows them.',
    `  # place: ${site.place ?? "none"}`,
    `  # latitude: ${scenario.site?.latitude}`,
    `  # altitude: ${scenario.site?.altitude}`,
    wrap(`A list of horizons, a soil file, or one of: ${soils.map((soil) => soil.id).join(", ")}`, "  ## "),
    `  soil: ${site.soil}`,
    "  ## Depth of rock or ironstone, in m.",
    "  # depthToRock: none",
    "",
    "## Years before the run that bring the soil near balance: 20 to 30, or 0 for none.",
    `# spinUp: ${findModel(id).spinUp?.years ?? 0}`,
    "",
    '## For your own weather, let the weather section say "use: records" and "files: [station.csv]".',
    ...SLOTS.flatMap((slot) =>
      slotLines(
        slot,
        presets.filter((preset) => preset.slot === slot),
        slot === "weather" ? weather : undefined,
      ),
    ),
  ];
  return lines.join("\n");
}
