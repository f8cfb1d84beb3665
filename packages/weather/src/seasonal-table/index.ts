import { optional, parameter } from "@parkland/coupler";
import { Table } from "@parkland/numerics";
import { byDayOfYear, SEGOU_SEASON, wrapDay } from "@parkland/processes";
import { defineComponent, grassActivity, rain } from "@parkland/quantities";
import { bindPartition, partitionStep } from "../partition.ts";

/** mm/d. */
const LEAST_RAIN = 0.001;

const demandTable = { against: "day of the year", unit: "mm/d", range: [0, 20], from: "printed" } as const;

const timingOf = (table: string) =>
  parameter.choice({
    value: "follow-rains",
    options: ["follow-rains", "as-given"],
    from: "setting",
    description: `Whether ${table} moves with the start of the rains, under site.calendar=from-rain`,
    note: `Niono's table does, as the plants' dates do. Giving ${table} chooses as-given`,
  });

const parameters = {
  dryDayDemand: parameter.table({
    ...demandTable,
    value: [
      [105, 6.3],
      [135, 7],
      [166, 6.9],
      [196, 6.1],
      [227, 5.9],
      [258, 5.8],
      [288, 5.3],
    ],
    symbol: "PETNRT",
    implies: { dryDayTiming: "as-given" },
    description: "Potential evapotranspiration on a day without rain",
  }),
  rainyDayDemand: parameter.table({
    ...demandTable,
    value: [
      [105, 4.3],
      [135, 5],
      [166, 4.9],
      [196, 4.1],
      [227, 3.9],
      [258, 3.8],
      [288, 3.3],
    ],
    symbol: "PETRT",
    implies: { rainyDayTiming: "as-given" },
    description: "Potential evapotranspiration on a day with rain",
  }),
  dryDayTiming: timingOf("dryDayDemand"),
  rainyDayTiming: timingOf("rainyDayDemand"),
};

export const seasonalTable = defineComponent({
  id: "seasonal-table",
  slot: "evaporation",
  description: "Evaporative demand by the day of the year, lower on days with rain",
  source: "van Keulen et al. (1986), lines 49-58",
  limits: ["The default tables are for Niono, Mali, from April to October, and are held level outside those months."],
  parameters,
  state: {},
  steps: {
    demand: {
      reads: { ...partitionStep.reads, rain, grassActivity: optional(grassActivity) },
      writes: partitionStep.writes,
    },
  },
  create({ ports, parameters, space, clock, environment: { site } }) {
    const delay = site.seasons ? site.seasons[0].start - SEGOU_SEASON.start : 0;
    const [dry, rainy] = (["dryDay", "rainyDay"] as const).map((kind) => {
      const table = new Table(parameters[`${kind}Demand`]);
      const shift = parameters[`${kind}Timing`] === "follow-rains" ? delay : 0;
      return byDayOfYear((day) => table.at(shift === 0 ? day : wrapDay(day - shift)));
    });
    const partition = bindPartition(ports, space);
    const { rain, openDemand, soilDemand, grassDemand, grassActivity } = ports;
    return {
      demand() {
        openDemand[0] = (rain[0] < LEAST_RAIN ? dry : rainy)[clock.dayOfYear];
        partition();
        // What a grass short of nitrogen leaves unused falls to the soil (line 58).
        for (let patch = 0; patch < space.patches; patch++)
          soilDemand[patch] += grassDemand[patch] * (1 - grassActivity[patch]);
      },
    };
  },
});
