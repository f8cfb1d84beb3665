import { runAlone } from "@parkland/testkit";
import { describe, expect, it } from "vitest";
import { ageingPools, fourPool, freshResidue } from "./index.ts";

it.each([
  ["four-pool", fourPool, { phosphorus: true }],
  ["fresh-residue", freshResidue, {}],
  ["ageing-pools", ageingPools, {}],
])("%s books dung and urine", (_, soil, parameters) => {
  const given = {
    amendmentDryMatter: 0.1,
    amendmentNitrogen: 0.1,
    urineNitrogen: 0.1,
    ...(soil !== freshResidue && { amendmentPhosphorus: 0.1 }),
  };
  const { balances } = runAlone(soil, { years: 1, parameters, given });
  expect(balances.carbon.flows.amendmentDryMatter).toBeCloseTo(18.25, 8);
  expect(balances.nitrogen.flows.urineNitrogen).toBeCloseTo(36.5, 8);
  if (soil !== freshResidue) expect(balances.phosphorus.flows.amendmentPhosphorus).toBeCloseTo(36.5, 8);
});

describe.each([
  ["four-pool", fourPool],
  ["ageing-pools", ageingPools],
])("%s on a soil with measured carbon", (_, component) => {
  const sand = {
    bottom: 0.2,
    airDry: 0.02,
    wiltingPoint: 0.05,
    fieldCapacity: 0.12,
    saturation: 0.4,
    bulkDensity: 1.6,
  };
  const firstDay = (organicCarbon, parameters = {}) =>
    runAlone(component, { days: 1, parameters, site: { soil: [{ ...sand, organicCarbon }] } });

  it("starts from that carbon", () => {
    expect((firstDay(0.5).years[0].soilCarbon - firstDay(0.25).years[0].soilCarbon) / 8000).toBeCloseTo(1, 1);
  });

  it("starts from its own pools if asked, and says so", () => {
    const [rich, poor] = [0.5, 0.25].map((carbon) => firstDay(carbon, { startingPools: "as-given" }));
    expect(rich.years[0].soilCarbon).toBe(poor.years[0].soilCarbon);
    expect(rich.notices).toContainEqual(expect.objectContaining({ level: "note", code: "soil-carbon-unused" }));
  });
});
