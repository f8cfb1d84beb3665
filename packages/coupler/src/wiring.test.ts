import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { assemble, defineQuantity, optional, WiringError } from "./index.ts";
import { claim, define, drinker, fence, inflow, level, start, step, tank, tap, toys } from "./toys.fixture.ts";

const gadget = (id, steps, functions = {}) => ({
  component: define({ id, slot: id, description: "", parameters: {}, state: {}, steps, create: () => functions }),
});
const order = (plan) => plan.tasks.map(({ part, name }) => `${part.name}.${name}`);

describe("the order of a day", () => {
  it("follows from reads and writes", () => {
    expect(order(assemble(toys))).toEqual(["tank.publish", "cow.ask", "goat.ask", "source.pour", "tank.settle"]);
  });

  it("and every result are the same for any order of the list", () => {
    const expected = step(start(toys), 50).save();
    fc.assert(
      fc.property(fc.shuffledSubarray(toys, { minLength: toys.length }), (shuffled) => {
        expect(step(start(shuffled), 50).save()).toEqual(expected);
      }),
      { seed: 1, numRuns: 24 },
    );
  });

  it("drops an on-demand step, and what it needs, unless someone reads its result", () => {
    const absent = defineQuantity({ ...level, name: "absent" });
    const result = defineQuantity({ ...level, name: "result" });
    const lazy = gadget("lazy", { work: { reads: { absent }, writes: { result }, onDemand: true } });
    expect(order(assemble([lazy]))).toEqual([]);
    expect(() => assemble([lazy, gadget("user", { use: { reads: { result } } })])).toThrow(
      /lazy \(lazy\) needs absent/,
    );
  });
});

describe("wiring errors name both ends", () => {
  it("a missing writer, with the components that would supply it", () => {
    const attempt = () => assemble([{ component: tank }], [tap, drinker]);
    expect(attempt).toThrow(WiringError);
    expect(attempt).toThrow(
      "tank (tank) needs inflow (inflow), but no component writes it. It is supplied by source=tap.",
    );
  });

  it("a member that does not write its copy", () => {
    const idle = { component: { ...drinker, id: "idle", steps: {} } };
    expect(() => assemble([{ component: tap }, { component: tank }, idle])).toThrow(
      /tank \(tank\) needs claim .* drinker \(idle\) does not write it/,
    );
  });

  it("two writers", () => {
    expect(() => assemble([...toys, gadget("hose", { spray: { writes: { inflow } } })])).toThrow(
      "hose (hose) and source (tap) both write inflow",
    );
  });

  it.each([{ shape: "layer" }, { unit: "m/s" }])("another shape or unit: %o", (change) => {
    const gauge = gadget("gauge", { look: { reads: { inflow: { ...inflow, ...change } } } });
    expect(() => assemble([...toys, gauge])).toThrow(
      /gauge \(gauge\) takes inflow as .*, but source \(tap\) as mm\/d per patch/,
    );
  });

  it("a cycle", () => {
    const greedy = { component: { ...tap, steps: { pour: { reads: { level }, writes: { inflow } } } } };
    const blind = { component: { ...tank, steps: { settle: { reads: { inflow }, writes: { level } } } } };
    expect(() => assemble([greedy, blind])).toThrow(
      'step "pour" of source (tap) reads level from step "settle" of tank (tank); step "settle" of tank (tank) reads inflow from step "pour" of source (tap)',
    );
  });

  it("a member's quantity used by an outsider", () => {
    expect(() => assemble([...toys, gadget("spy", { look: { reads: { claim } } })])).toThrow(
      /spy \(spy\) uses claim.*each\(\)/,
    );
  });

  it("two components with one name, or two that define the patches", () => {
    expect(() => assemble([{ component: drinker }, { component: drinker }])).toThrow('both called "drinker"');
    const second = { component: { ...gadget("wall", {}).component, patches: ["x"] } };
    expect(() => start([{ component: fence([[1, 0, 0]]) }, second])).toThrow(
      "fence (fence) and wall (wall) both define the patches",
    );
  });

  it("a step without its function", () => {
    expect(() => start([gadget("empty", { work: {} })])).toThrow(/empty \(empty\) declares the step "work"/);
  });
});

it("gives an optional read without a writer its fallback, and says that it is not linked", () => {
  const light = defineQuantity({ ...level, name: "light", otherwise: 1 });
  const seen = [];
  const component = define({
    id: "eye",
    slot: "eye",
    description: "",
    parameters: {},
    state: {},
    steps: { look: { reads: { light: optional(light), level: optional(level) } } },
    create: ({ ports, linked }) => ({ look: () => void seen.push(ports.light[0], linked.light, linked.level) }),
  });
  step(start([...toys, { component }]));
  expect(seen).toEqual([1, false, true]);
});
