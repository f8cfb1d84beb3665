// What lasts from one day to the next, and from a saved run to a resumed one.
import { expect, test } from "vitest";
import { saidBy } from "./errors.ts";
import { assemble, componentsFor, dayNumber, defineQuantity, Simulation } from "./index.ts";
import { Warnings } from "./warnings.ts";

const define = componentsFor();
const water = { name: "water", unit: "mm" };
const quantity = (name, kind) => defineQuantity({ name, description: name, unit: "mm", shape: "field", kind });
const first = dayNumber(2001, 1, 1);
const start = (component) => new Simulation(assemble([{ component }]), { first, last: first + 9 }, undefined);

test.each([
  [true, [5, 7, 2, 0, 0, 2]],
  [undefined, [5, 7, 2, 5, 7, 2]],
])("with outputsStartAtZero %s, outputs written on day 1 and in create are %j over two days", (flag, expected) => {
  const writes = {
    flux: quantity("flux", "flux"),
    level: quantity("level", "state"),
    fixed: quantity("fixed", "flux"),
  };
  const run = start(
    define({
      ...{ id: "once", slot: "toy", description: "", parameters: {}, state: {}, steps: { act: { writes } } },
      outputsStartAtZero: flag,
      create({ ports, clock }) {
        ports.fixed[0] = 2;
        return { act: () => clock.day === first && [ports.flux.fill(5), ports.level.fill(7)] };
      },
    }),
  );
  const day = () => {
    run.advance();
    return run.plan.channels.map((channel) => run.layout.channel(channel).values[0]);
  };
  expect([...day(), ...day()]).toEqual(expected);
});

/** Holds the given amounts. All but `count` are stocks. */
const tank = (amounts, slot = "toy") =>
  define({
    ...{ id: "tank", slot, description: "", parameters: {}, steps: {} },
    state: Object.fromEntries(
      Object.keys(amounts).map((name) => [
        name,
        { description: name, unit: "mm", shape: "field", stock: name === "count" ? undefined : { element: water } },
      ]),
    ),
    create({ state }) {
      for (const name in amounts) state[name][0] = amounts[name];
      return {};
    },
  });

test.each([[{ deep: 10 }], [{ count: 1 }]])("state gained since %j was saved keeps its starting value", (before) => {
  const run = start(tank({ deep: 99, count: 3, pond: 4 }));
  run.restore(start(tank(before)).save());
  run.advance();
  run.audit();
  const state = Object.entries(run.layout.state(run.plan.parts[0])).map(([name, { values }]) => [name, values[0]]);
  expect(Object.fromEntries(state)).toEqual({ deep: 99, count: 3, pond: 4, ...before });
  expect(run.balances().water).toMatchObject({ change: 0, residual: 0 });
});

test("a stock that went missing, and another component's state, are refused", () => {
  const { buffers, ...rest } = start(tank({ deep: 10, pond: 4 })).save();
  const { "state/toy/pond": _, ...without } = buffers;
  expect(() => start(tank({ deep: 10, pond: 4 })).restore({ ...rest, buffers: without })).toThrow(
    /no state\/toy\/pond/,
  );
  expect(() => start(tank({ deep: 10 }, "other")).restore({ ...rest, buffers })).toThrow(/Resume with the components/);
});

test("a message saved without a code is counted on under its new wording, and other messages are not", () => {
  const kind = { level: "note", code: "dry" };
  const warnings = new Warnings();
  const saved = { ...kind, firstDay: first, lastDay: first, days: 1 };
  warnings.restore([
    saidBy("tree", { ...saved, message: "it was dry" }),
    saidBy("grass", { ...saved, message: "it was dry", mayBeReworded: true }),
  ]);
  for (const part of ["tree", "grass"]) {
    const said = saidBy(part, { ...kind, message: "no rain fell" });
    warnings.add(said.message, first + 5, said);
  }
  expect(warnings.notices().map(({ message }) => message)).toEqual([
    "tree: it was dry (on 2001-01-01)",
    "tree: no rain fell (on 2001-01-06)",
    "grass: no rain fell (2 days, first on 2001-01-01)",
  ]);
});
