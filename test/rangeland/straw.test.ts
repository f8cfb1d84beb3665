import { assemble, each, optional, Simulation } from "@parkland/coupler";
import { resolveScenario } from "@parkland/models";
import { FEED, FEED_CLASSES } from "@parkland/processes";
import * as q from "@parkland/quantities";
import { describe, expect, it } from "vitest";
import { peek, steadyWeather } from "../support/probe.ts";
import { onRecords } from "./rangeland.fixture.ts";

const weather = steadyWeather(730, (day) => (day % 365 > 150 && day % 365 < 270 && day % 4 === 0 ? 22 : 0));
const MAY_1 = 486;

/** Asks for a share of everything on offer, and keeps all that it gets. */
const toyHerd = (share: number) =>
  q.defineComponent({
    id: "toy-herd",
    slot: "herd",
    description: "",
    parameters: {},
    state: {
      body: { shape: "field", unit: "kg/ha", description: "", stock: q.dryMatter },
      protein: { shape: "field", unit: "kg/ha", description: "", stock: { element: q.nitrogen } },
    },
    steps: {
      ask: {
        reads: { offer: optional(each(q.feedDryMatter)) },
        writes: { asked: each(q.feedShare) },
      },
      digest: { reads: { eaten: optional(each(q.eatenDryMatter)), nitrogen: optional(each(q.eatenNitrogen)) } },
    },
    create({ ports, state, space }) {
      const total = (plants) =>
        plants
          .flatMap((cells) => [...cells].map((kg, i) => kg * space.areas[Math.floor(i / FEED_CLASSES.length)]))
          .reduce((sum, kg) => sum + kg);
      return {
        ask() {
          for (const asked of ports.asked) asked.fill(share);
        },
        digest() {
          state.body[0] += total(ports.eaten);
          state.protein[0] += total(ports.nitrogen);
        },
      };
    },
  });

function withHerd(scenario, herd) {
  const { plan, period, environment } = resolveScenario({ ...scenario, weather: "records" }, { weather });
  const parts = plan.parts.map(({ component, parameters }) => ({ component, parameters }));
  const simulation = new Simulation(assemble([...parts, { component: herd }]), period, environment);
  return (day: number) => {
    while (simulation.clock.day < period.first + day - 1) {
      simulation.advance();
      simulation.audit();
    }
    return simulation;
  };
}

describe.each([
  ["annual-grass", "recafs"],
  ["rangeland-annuals", "sahel"],
  ["perennial-grass", "wndynam"],
])("the straw of %s", (_, model) => {
  const standing = { model, grass: { standingStraw: true } };

  it("lets year-round grazing deliver what it asks for", () => {
    const management = { events: [{ kind: "grazing", date: "2002-01-01", until: "2002-12-31", amount: 1.25 }] };
    const [, year] = onRecords({ ...standing, management }, weather).years;
    expect(year.forage).toBeCloseTo(365 * 1.25, 6);
  });

  it("feeds a herd what it asks for, as do the green shoots, with the books closed", () => {
    const runTo = withHerd(standing, toyHerd(0.005));
    for (const [day, feed, least, most] of [
      [220, FEED.green, 0.5, 0.7],
      [MAY_1, FEED.straw, 0.3, 0.5],
    ]) {
      const at = (name) => peek(runTo(day), `${name}.grass`)[feed];
      expect(at("feedDryMatter")).toBeGreaterThan(30);
      expect(at("eatenDryMatter")).toBeCloseTo(0.005 * at("feedDryMatter"), 9);
      expect(at("feedDigestibility")).toBeGreaterThanOrEqual(least);
      expect(at("feedDigestibility")).toBeLessThanOrEqual(most);
    }
    expect(runTo(730).balances().nitrogen.residual).toBeCloseTo(0, 8);
  });
});
