import { expect, it } from "vitest";
import { isSoilFile, readSoilFile } from "./index.ts";

const file = (text, name = "a.csv") => ({ name, bytes: new TextEncoder().encode(text) });
const read = (text, name?) => readSoilFile(file(text, name));
const top = { bottom: 0.2, sand: 70, clay: 10 };

it.each([
  [
    "Profondeur (cm);Argile (%);Limons fins (%);Limons grossiers (%);Sables fins (%);Sables grossiers (%)\n0-20;10;8;12;40;30",
    {},
  ],
  ["Prof. (cm);A;LF;LG;SF;SG\n0-20;10;8;12;40;30", {}],
  ["depth (cm),very fine sand,fine sand,medium sand,coarse sand,clay\n20,10,30,20,10,10", {}],
  ["depth (cm),fine sand,coarse sand,total sand,clay\n20,30,20,70,10", {}],
  ["depth (cm),sand (%),clay\n0-20,70%,10 %", {}],
  ["depth,% sand,Clay content (<2 µm) (g/kg)\n20 cm,70,100", {}],
  ["Horizon (cm);Sable (50-2000 µm);Teneur en argile en %\n0 à 20;70;10", {}],
  ["depth (cm),sand,silt\n0-0,70,20\n0-20,70,20", {}],
  ["depth (cm),sand,clay,pH (1:2.5)\n20,70,10,6.2", { pH: 6.2 }],
  ["depth (cm);sand;clay;pH KCl;pH eau (1/2,5)\n20;70;10;5;6,2", { pH: 6.2 }],
  ["depth (cm),sand,clay,pH (KCl),pH (H2O)\n20,70,10,5,6.2", { pH: 6.2 }],
  ["depth (cm),sand,clay,pH (KCl)\n20,70,10,5", {}],
  ["depth (cm),sand,clay,CEC (cmol(+)/kg),C org. (g.kg-1),C/N\n20,70,10,4,3,11", { cec: 4, organicCarbon: 0.3 }],
  ["depth (cm),sand,clay,Organic C (Walkley-Black) (%)\n20,70,10,0.3", { organicCarbon: 0.3 }],
  ["depth (cm),sand,clay,Total C (%),Org C (%),Co (mg/kg),Soil depth\n20,70,10,0.5,0.3,2,150", { organicCarbon: 0.3 }],
  ["depth (cm),sand,clay,Saturation (S/T)\n20,70,10,45", {}],
  ["depth (cm),sand,clay,saturation (vol%)\n20,70,10,45", { saturation: 0.45 }],
  ["depth (cm),sand,clay,saturation\n20,70,10,0.45", { saturation: 0.45 }],
  ["depth (cm),sand,clay,FC (%),saturation (%)\n20,70,10,20,45", { fieldCapacity: 0.2, saturation: 0.45 }],
  ["depth (cm),sand,clay,FC (%),saturation (%)\n20,70,10,20,85", { fieldCapacity: 0.2 }],
])("reads %j", async (text, more) => {
  expect((await read(text)).site.soil).toEqual([{ ...top, ...more }]);
  expect(await isSoilFile(file(text))).toBe(true);
});

it.each([
  "Property,0-20 cm,20-50 cm\nSand (%),70,66\nClay (%),10,14",
  "Profil 2\nProfondeur (cm);0-20;20-50\nSable;70%;66%\nArgile;10%;14%",
  "Horizon,Unit,A,B\nDepth,cm,0-20,20-50\nSand,g/kg,700,660\nClay,%,10,14",
  ",0-20 cm,20-50 cm\nsand,70,66\nclay,10,14",
])("reads horizons side by side in %j", async (text) => {
  expect(await read(text)).toEqual({
    site: { soil: [top, { bottom: 0.5, sand: 66, clay: 14 }] },
    notes: [],
    codedNotes: [],
  });
});

it("says what it took for base saturation, and what it added up", async () => {
  const { site, notes } = await read("depth (cm),clay,fine sand,coarse sand,Saturation (%)\n20,10,40,30,45");
  expect(site.soil).toEqual([top]);
  expect(notes).toEqual([
    expect.stringMatching(/"Saturation \(%\)" was taken for base saturation.*saturation \(vol%\)/),
    'a.csv: sand is the sum of "fine sand" and "coarse sand"',
  ]);
});

it.each([
  ["depth (cm),clay,fine sand\n20,10,40", /sand is missing.*not used: "fine sand"/],
  ["depth (cm),clay,sand (200-2000 µm)\n20,10,40", /sand is missing.*not used: "sand \(200/],
  ["depth (cm),clay,sand (g/kg)\n20,10,70%", /line 2: "70%" .* is not in the unit of its heading/],
  ["depth (cm),sand,silt\n20,0.7,0.2", /look like fractions/],
  ["layer,sand,clay\nA,70,10", /no column gives the depth.*not used: "layer"/],
  ["Property,0-20 cm,30-50 cm\nsand,70,66\nclay,10,14", /column "30-50 cm": this horizon starts at 0.3 m/],
  ['{"soil": "sandy"}', /is JSON, but no answer of SoilGrids 2 or iSDAsoil/],
])("refuses %j", (text, message) => expect(read(text)).rejects.toThrow(message));

it("passes over a DSSAT layer without thickness, and says so", async () => {
  const layers = [0, 30].map((depth) => `${String(depth).padStart(6)}  .050  .150  .400`);
  expect(await read(["*XX00000001", "@  SLB  SLLL  SDUL  SSAT", ...layers].join("\n"), "X.SOL")).toEqual({
    site: { soil: [{ bottom: 0.3, wiltingPoint: 0.05, fieldCapacity: 0.15, saturation: 0.4 }] },
    notes: ["X.SOL, line 3: left out, as a layer without thickness"],
    codedNotes: [expect.objectContaining({ entry: "formats/left-out.surface" })],
  });
});

it("takes any two fractions from SoilGrids", async () => {
  const json = (stored) => {
    const layers = Object.entries(stored).map(([name, mean]) => ({
      name,
      depths: [{ label: "0-20cm", values: { mean } }],
    }));
    return JSON.stringify({ properties: { layers } });
  };
  for (const stored of [
    { clay: 100, silt: 200 },
    { sand: 700, silt: 200 },
  ])
    expect((await read(json(stored), "q.json")).site.soil).toEqual([top]);
  await expect(read(json({ clay: 100 }), "q.json")).rejects.toThrow("two of sand, silt and clay");
});

it("reads iSDAsoil in the units that it states", async () => {
  const at = (value, unit) => [{ value: { value, unit }, depth: { value: "0-20", unit: "cm" } }];
  const property = {
    sand_content: at(70, "%"),
    clay_content: at(10, "%"),
    carbon_organic: at(4, "g/kg"),
    ph: at(6, null),
  };
  const text = JSON.stringify({ property });
  expect((await read(text, "q.json")).site.soil).toEqual([{ ...top, organicCarbon: 0.4, pH: 6 }]);
  expect(await isSoilFile(file(text, "q.json"))).toBe(true);
  const bare = JSON.stringify({ property: { ...property, carbon_organic: at(4, null) } });
  await expect(read(bare, "q.json")).rejects.toThrow('carbon_organic in ""');
});
