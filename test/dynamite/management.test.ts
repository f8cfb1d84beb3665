import { describe, expect, it } from "vitest";
import { dynamite, expectBetween, open, total } from "./dynamite.fixture.ts";

const managed = (...events) => ({ management: { events } });

const DATE = "2001-01-05";

/** Ten days: the events have happened, and nothing has grown yet. */
function after(...events) {
  const opened = open(1, managed(...events));
  opened.run(undefined, 10);
  return { ...opened, flows: (element) => opened.simulation.balances()[element].flows };
}

describe("felling", () => {
  it("takes its share of every organ, sells the wood asked for, and leaves the rest to the soil", () => {
    const { port, state, flows } = after({ kind: "felling", date: DATE, share: 0.2, woodRemoved: 0.75 });
    expect([...state("tree", "mass")]).toEqual([2120, 360_000, 2400, 40_000]);
    expect(flows("carbon").timberDryMatter).toBeCloseTo(-0.5 * 67_500);
    expect(flows("potassium").timberPotassium).toBeCloseTo(-0.15 * 1462);
    expect(port("soilCarbon")[0] - after().port("soilCarbon")[0]).toBeCloseTo(0.5 * (530 + 22_500 + 600 + 10_000), 6);
    expect(port("treeLeafArea.tree")[0]).toBeCloseTo(0.8 * 1.91, 2);
  });

  it("starts anew from seedlings after a clear-cut", () => {
    const { state, flows } = after({ kind: "clear-cutting", date: DATE });
    expect([...state("tree", "mass")]).toEqual([100, 100, 100, 10]);
    expect(flows("phosphorus").seedlingPhosphorus).toBeCloseTo(0.56);
  });

  it("raises drainage and leaching, and is followed by a forest far below 450 t/ha", () => {
    const [cut, uncut] = [dynamite(200, managed({ kind: "clear-cutting", date: DATE })).years, dynamite(2).years];
    expect(total(cut.slice(0, 2), "potassiumLeaching")).toBeGreaterThan(total(uncut, "potassiumLeaching"));
    expect(cut[0].drainage).toBeGreaterThan(uncut[0].drainage);
    expect(cut[199].treeWood).toBeLessThan(450_000 / 3);
  });

  it("leaves a pruned forest enough leaves to recover", () => {
    const pruning = { kind: "pruning", date: DATE, share: 1 };
    expect([...after(pruning).state("tree", "mass")].map(Math.round)).toEqual([100, 301_500, 3000, 50_000]);
    expect(dynamite(3, managed(pruning)).years[2].forestLeaves).toBeGreaterThan(2000);
  });
});

describe("burning", () => {
  const slash = { kind: "clear-cutting", date: DATE, woodRemoved: 0 };
  const carbonBurnt = ({ flows }) => -flows("carbon").burntDryMatter - flows("carbon").burntLitterCarbon;

  it("takes the leaf litter of a standing forest, and spares its trees and old logs", () => {
    const burnt = after({ kind: "burning", date: DATE });
    expectBetween(carbonBurnt(burnt), 600, 787);
    expect(burnt.state("tree", "mass")).toEqual(after().state("tree", "mass"));
  });

  it("takes the same slash on the day of felling as a few days later", () => {
    const [sameDay, later] = [DATE, "2001-01-08"].map((date) => after(slash, { kind: "burning", date, share: 0.6 }));
    expectBetween(carbonBurnt(later), 0.6 * 226_325, 0.6 * (226_325 + 787));
    expect(carbonBurnt(sameDay)).toBeCloseTo(carbonBurnt(later), 6);
  });

  it("loses nitrogen, and frees P and K within the year", () => {
    const [burnt, left] = [managed(slash, { kind: "burning", date: DATE }), managed(slash)].map((settings) =>
      dynamite(1, settings),
    );
    expect(burnt.balances.nitrogen.flows.burntNitrogen).toBeCloseTo(-(711 + 16.5));
    for (const column of ["phosphorusUptake", "potassiumLeaching"])
      expect(burnt.years[0][column]).toBeGreaterThan(1.5 * left.years[0][column]);
  });
});

describe("fertiliser", () => {
  it("leaches little N with rain that fell before it was given", () => {
    const leachedByJuly = (...events) => {
      const { simulation, run } = open(1, { tree: "none", ...managed(...events) });
      run(undefined, 181);
      return -simulation.balances().nitrogen.flows.nitrogenLeaching;
    };
    const lost = (date) => leachedByJuly({ kind: "fertiliser", date, nitrogen: 100 }) - leachedByJuly();
    expect(lost("06-01")).toBeGreaterThan(50);
    expectBetween(lost("06-28"), 0, 15);
  });

  it("grows more wood with P, which limits the forest", () => {
    const wood = (settings) => dynamite(50, settings).years[49].treeWood;
    expect(wood(managed({ kind: "fertiliser", date: "03-01", phosphorus: 5 }))).toBeGreaterThan(1.2 * wood({}));
  });

  it("keeps more wood with K once a soil without K inputs has run out", () => {
    const poor = { "soil-nutrients": { potassiumWeathering: 0, potassiumDeposition: 0 } };
    const wood = (settings) => dynamite(800, { ...poor, ...settings }).years[799].treeWood;
    expect(wood(managed({ kind: "fertiliser", date: "03-01", potassium: 25 }))).toBeGreaterThan(1.5 * wood({}));
  });
});
