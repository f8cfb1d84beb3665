import assert from "node:assert";
import { test } from "node:test";
import { simulate } from "parkland";
import { assertConforms, runAlone } from "parkland/testkit";
import oneBucket from "./one-bucket.js";

test("it keeps the contract", () => assertConforms(oneBucket));

test("alone, it drains what a storm brings beyond its room", () => {
  const { daily } = runAlone(oneBucket, { days: 2, given: { rain: [500, 10], soilDemand: 0 } });
  assert(daily.drainage[0] < 500);
  assert(Math.abs(daily.drainage[1] - 10) < 1e-9);
});

test("a deeper bucket drains less", () => {
  const drainage = (depth) => {
    const scenario = { model: "recafs", years: 1, "soil-water": { use: "mine", depth } };
    return simulate(scenario, { components: { mine: oneBucket } }).years[0].drainage;
  };
  assert(drainage(2) < drainage(1));
});
