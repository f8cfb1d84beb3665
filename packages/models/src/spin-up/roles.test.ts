import { parameter } from "@parkland/coupler";
import { defineComponent } from "@parkland/quantities";
import { expect, test } from "vitest";
import { components, simulate, startRun } from "../index.ts";

/** Counts its days twice. */
const counter = (slot, role) =>
  defineComponent({
    id: "counter",
    slot,
    description: "Counts days",
    parameters: {
      step: parameter.number({ value: 1, unit: "d", range: [0, 9], from: "setting", description: "A day's count" }),
    },
    state: Object.fromEntries(
      ["straw", "other"].map((name) => [name, { description: name, unit: "d", shape: "field" }]),
    ),
    steps: { count: {} },
    ...(role && { spinUp: () => role }),
    create: ({ state, parameters }) => ({
      count() {
        for (const values of [state.straw, state.other]) values[0] += parameters.step;
      },
    }),
  });

test.each([
  ["soil-nutrients", undefined, [730, 730]],
  ["grass", undefined, [730, 0]],
  ["herd", undefined, [0, 0]],
  ["herd", { carriesOver: ["other"] }, [0, 730]],
  ["herd", { carriesOver: true, isSetBack: true }, [365, 365]],
  ["herd", { carriesOver: true, parameters: { step: 2 } }, [1460, 1460]],
  ["tree", { carriesOver: true }, [365, 365]],
])("after two years of spin-up, a %s that declares %j starts at %j", (slot, role, counts) => {
  const bare = { model: "sahel", from: "2003-01-01", years: 1, spinUp: 2, grass: "none", "soil-nutrients": "none" };
  const run = startRun(
    { ...bare, "soil-water": "none", radiation: "none", [slot]: "own" },
    { components: { own: counter(slot, role) } },
  );
  const { buffers } = run.snapshot();
  expect(["straw", "other"].map((name) => buffers[`state/${slot}/${name}`][0])).toEqual(counts);
});

test("a soil that declares nothing is spun up like the built-in one of the same names", () => {
  const own = { ...components.find(({ id }) => id === "four-pool"), spinUp: undefined };
  const settings = { initialMineralNitrogen: 9, initialCarbon: [0, 0, 900, 9000] };
  const [builtIn, undeclared] = ["four-pool", "own"].map((use) =>
    simulate({ model: "recafs", years: 1, spinUp: 3, "soil-nutrients": { use, ...settings } }, { components: { own } }),
  );
  expect(undeclared.spinUp.keptCarbon).toBe(true);
  expect(undeclared.notices.map(({ code }) => code)).toContain("spin-up-replaces-start");
  expect([undeclared.years, undeclared.notices]).toEqual([builtIn.years, builtIn.notices]);
});

test("what the built-in components declare of a spin-up names their own parameters and state", () => {
  for (const { spinUp, parameters: declared, state } of components) {
    const { carriesOver, parameters = {}, startingValues = [] } = spinUp?.({}) ?? {};
    expect(Object.keys(declared)).toEqual(expect.arrayContaining([...Object.keys(parameters), ...startingValues]));
    if (Array.isArray(carriesOver)) expect(Object.keys(state)).toEqual(expect.arrayContaining(carriesOver));
  }
});
