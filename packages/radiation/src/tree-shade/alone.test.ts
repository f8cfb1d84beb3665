import { runAlone } from "@parkland/testkit";
import { expect, it } from "vitest";
import { treeShade } from "./index.ts";

const patches = { crown: 0.2, open: 0.8 };

it("makes it darker, cooler and stiller under the crown than in the open", () => {
  const { daily } = runAlone(treeShade, { days: 1, patches }).cells;
  for (const name of ["lightTransmission", "temperatureFactor", "windFactor"]) {
    const [[crown, open]] = daily[name];
    expect(crown).toBeLessThan(open);
    expect(open).toBeLessThanOrEqual(1);
  }
});

it("stops a run whose lone trees would absorb more than a closed canopy", () => {
  expect(() => runAlone(treeShade, { patches, given: { solitaryCover: 0.6 } })).toThrow(
    /2003-01-01.*radiation.solitaryGain/,
  );
});

it("refuses a shade that does not add up to the whole", () => {
  const shadePattern = [
    [0, 0],
    [1, 0.5],
  ];
  expect(() => runAlone(treeShade, { parameters: { shadePattern } })).toThrow(/shadePattern must rise from 0 to 1/);
});
