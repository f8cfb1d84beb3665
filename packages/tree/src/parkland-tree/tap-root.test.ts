import { expect, it } from "vitest";
import { grow, noticeOf, total } from "./trees.fixture.ts";

it("books groundwater, and gets none from beyond the tap root", () => {
  const run = grow({ species: "faidherbia" });
  const booked = Object.entries(run.balances.water.flows).find(([name]) => name.startsWith("groundwaterUptake"))[1];
  expect(booked).toBeCloseTo(total(run, "groundwaterUse"), 8);
  const deep = grow({ species: "faidherbia", waterTableDepth: 60 });
  expect([total(deep, "groundwaterUse"), noticeOf(deep, "groundwater-out-of-reach").level]).toEqual([0, "caution"]);
});
