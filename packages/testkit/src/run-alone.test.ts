import * as q from "@parkland/quantities";
import { expect, test } from "vitest";
import { checkComponent, runAlone } from "./index.ts";

/** Claims 2 kg/ha of nitrogen a day from the top layer, and books this share of what it gets. */
const plant = (booked = 1) =>
  q.defineComponent({
    id: "plant",
    slot: "grass",
    description: "A plant",
    parameters: {},
    state: { held: { description: "Nitrogen", unit: "kg/ha", shape: "patch", stock: { element: q.nitrogen } } },
    steps: {
      ask: { reads: { rain: q.rain, moisture: q.soilMoisture }, writes: { claim: q.nitrogenClaim } },
      take: { reads: { uptake: q.nitrogenUptake } },
    },
    create: ({ ports, state }) => ({
      ask: () => ports.claim.set([2]),
      take: () => state.held.set([state.held[0] + booked * ports.uptake[0]]),
    }),
  });

test.each([
  [3, [3, 3, 3]],
  [
    [1, 2],
    [1, 2, 1],
  ],
  [{ "01-02": 5, "2003-01-03": 7, "2004-01-01": 9 }, [0, 5, 7]],
  [({ dayOfYear }) => 10 * dayOfYear, [10, 20, 30]],
])("replays %j", (rain, expected) => {
  expect(runAlone(plant(), { days: 3, given: { rain } }).daily.rain).toEqual(expected);
});

test("gives a value to each layer, and the usual rain to each year", () => {
  const { cells, years } = runAlone(plant(), { layers: [0.2, 0.8], given: { soilMoisture: [[0.1, 0.2]] } });
  expect(cells.daily.soilMoisture[5]).toEqual([0.1, 0.2]);
  expect(years).toMatchObject([2003, 2004].map((year) => ({ year, rain: 600 })));
});

test("grants a share of a claim, and audits what becomes of it", () => {
  const { state, balances } = runAlone(plant(), { days: 2, given: { nitrogenGranted: [1, 0.25] } });
  expect(state.held).toEqual([2, 2.5]);
  expect(balances.nitrogen).toMatchObject({ in: 2.5, residual: 0 });
  expect(() => runAlone(plant(0.5))).toThrow(/2003-01-01.*nitrogen/);
  expect(checkComponent(plant(), { alone: { days: 9 } })).toEqual([]);
  expect(checkComponent(plant(0.5), { alone: {} })).toMatchObject([{ check: "conservation" }]);
});

const shower = {
  ...plant(),
  slot: "weather",
  state: {},
  steps: { fall: { writes: { rain: q.rain } } },
  create: ({ ports }) => ({ fall: () => ports.rain.fill(4) }),
};

test("a real neighbour takes the place of the table", () => {
  expect(runAlone(plant(), { days: 1, neighbours: [shower] }).daily.rain).toEqual([4]);
});

test.each([
  [{ given: { rian: 1 } }, /Nobody reads given.rian.*rain/],
  [{ given: { rain: 1 }, neighbours: [shower] }, /written by a real component/],
  [{ given: { rain: { "13-01": 1 } } }, /no date/],
  [{ given: { rain: [] } }, /given.rain is undefined/],
  [{ given: { soilMoisture: [[0.1, 0.2]] } }, /a list of 6/],
  [{ without: ["rian"] }, /nobody uses/],
  [{ without: ["rain"] }, /needs rain/],
  [{ days: 1, years: 1 }, /either days or years/],
  [{ from: "July" }, /real date/],
  [{ site: { soil: "lisa" } }, /no soil "lisa"/],
])("refuses %j", (options, message) => {
  expect(() => runAlone(plant(), options)).toThrow(message);
});
