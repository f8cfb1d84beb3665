import assert from "node:assert";
import { test } from "node:test";
import { simulate } from "parkland";
import { assertConforms } from "parkland/testkit";
import oneBucket from "./one-bucket.js";

test("it keeps the contract", () => assertConforms(oneBucket));

test("a deeper bucket drains less", () => {
  const drainage = (depth) => {
    const scenario = { model: "recafs", years: 1, "soil-water": { use: "mine", depth } };
    return simulate(scenario, { components: { mine: oneBucket } }).years[0].drainage;
  };
  assert(drainage(2) < drainage(1));
});
