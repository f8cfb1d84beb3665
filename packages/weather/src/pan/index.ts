import { each, optional, parameter } from "@parkland/coupler";
import {
  appliedPanEvaporation,
  crownInterceptionClaim,
  defineComponent,
  panEvaporation,
  rain,
  wetCanopyOffset,
} from "@parkland/quantities";
import { monthlyPanEvaporation, requireMonths } from "../months.ts";
import { bindPartition, partitionStep } from "../partition.ts";
import { notice } from "../words/en.ts";

const { openDemand, ...groundDemands } = partitionStep.writes;

export const pan = defineComponent({
  id: "pan",
  slot: "evaporation",
  description: "Pan evaporation times a crop factor, less what a wet canopy evaporates",
  source: "Noij et al. (1993), Eq. III.8-11",
  limits: ["Where the weather gives no pan evaporation, a monthly table is used that ignores the day's weather."],
  parameters: {
    cropFactor: parameter.number({
      value: 1.15,
      unit: "-",
      range: [0, 3],
      symbol: "f1",
      from: "printed",
      description: "Potential evapotranspiration per unit of pan evaporation",
    }),
    wetCanopyOffset: parameter.number({
      value: wetCanopyOffset.otherwise,
      unit: "-",
      range: [0, 1],
      symbol: "f2",
      from: "printed",
      description: wetCanopyOffset.description,
    }),
    panEvaporation: monthlyPanEvaporation,
  },
  state: {},
  steps: {
    open: {
      reads: { measured: optional(panEvaporation) },
      writes: { openDemand, appliedPanEvaporation, wetCanopyOffset },
    },
    // Claims, not grants: the grant waits for the grass, whose own claim may wait for this step.
    ground: {
      reads: { ...partitionStep.reads, rain, crownClaims: optional(each(crownInterceptionClaim)) },
      writes: groundDemands,
    },
  },
  create({ ports, parameters, linked, space, clock, environment, refuse, notify }) {
    requireMonths("panEvaporation", parameters.panEvaporation, refuse);
    const table = Float64Array.from(parameters.panEvaporation);
    const isDefault = table.every((amount, month) => amount === monthlyPanEvaporation.value[month]);
    const { measured: isMeasured } = linked;
    // A built-in site gives both tables.
    if (isMeasured && !isDefault && !environment.site.place) notify(notice("pan-table-unused"));
    if (!isMeasured && isDefault) notify(notice("pan-table-of-elsewhere"));
    const { cropFactor, wetCanopyOffset: offset } = parameters;
    const { crownClaims } = ports;
    const wetDemand = new Float64Array(1);
    const partition = bindPartition({ ...ports, openDemand: wetDemand }, space);
    ports.wetCanopyOffset[0] = offset;

    return {
      open() {
        ports.appliedPanEvaporation[0] = isMeasured ? ports.measured[0] : table[clock.month - 1] / clock.daysInMonth;
        ports.openDemand[0] = cropFactor * ports.appliedPanEvaporation[0];
      },
      ground() {
        let intercepted = 0;
        for (let patch = 0; ports.rain[0] > 0 && patch < space.patches; patch++) {
          let claimed = 0;
          for (let tree = 0; tree < crownClaims.length; tree++) claimed += crownClaims[tree][patch];
          intercepted += space.areas[patch] * Math.min(claimed, ports.rain[0]);
        }
        wetDemand[0] = Math.max(0, ports.openDemand[0] - offset * intercepted);
        partition();
      },
    };
  },
});
