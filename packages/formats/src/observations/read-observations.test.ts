import { dayNumber, formatDay } from "@parkland/coupler";
import { expect, test } from "vitest";
import { readObservations } from "./read-observations.ts";

const column = (name, label, unit) => ({ name, label, unit, description: "" });
const run = {
  first: dayNumber(2001, 1, 1),
  last: dayNumber(2002, 12, 31),
  daily: [
    { ...column("grassShoot", "Grass shoots", "kg/ha"), range: [0] as const },
    column("grassLeafArea", "Grass leaf area", "m²/m²"),
    column("soilMoisture.3", "Soil moisture", "m³/m³"),
  ],
  yearly: [column("grainYield", "Grain", "kg/ha")],
};
const read = (text, of = run) => readObservations({ name: "obs.csv", bytes: new TextEncoder().encode(text) }, of);

test.each([
  ["date;grassShoot\n25/08/2001;1300", [1300]],
  ["Harvests 2001\nDate,GRASSSHOOT,Remarks\n2001-08-25,1300,plot 2", [1300]],
  ["date\tgrassLeafArea\n2001-08-25\t1,6", [1.6]],
  ["date;grassShoot;grassLeafArea\n2001-08-25;1.300;1,6", [1300, 1.6]],
  ["date,Grass shoots (t DM ha-1),soilMoisture.3 (%)\n2001-08-25,1.5,25", [1500, 0.25]],
  ["année,mois,jour,grassShoot,grassLeafArea\n2001,8,25,1300,NA", [1300]],
])("reads %j", async (text, values) => {
  const { list } = await read(text);
  expect(list.map(({ when, value }) => [formatDay(when), value])).toEqual(values.map((value) => ["2001-08-25", value]));
});

test("a day belongs to the year of results in which it lies", async () => {
  const southern = { ...run, yearStart: { month: 7, dayOfMonth: 1 } };
  expect((await read("date,grassShoot\n2002-03-15,900", southern)).list[0].year).toBe(2001);
  expect(await read("Year,grainYield\n2002,800")).toMatchObject({ step: "yearly", list: [{ when: 2002, value: 800 }] });
});

test.each([
  ["date,soilMoisture.3\n2001-08-25,0.2\n2001-08-26,12.6", /line 3: "12.6" .* must lie from 0 to 1/],
  ["date,grassShoot\n2001-08-25,-5", /line 2: .* at least 0/],
  ["date,grassShoot (lb/acre)\n2001-08-25,5", /line 1: grassShoot is in kg\/ha/],
  ["date,grassShoots\n2001-08-01,1", /line 1: .* not a daily column of this run. Did you mean "grassShoot"/],
  ["date,grainYield\n2001-08-01,1", /It goes with a "year" column/],
  ["date,grassShoot\n\n1976-08-01,1", /line 3: 1976-08-01 lies outside the run/],
  ["date,grassShoot\n2001-08-01,-999", /leave a missing value blank/],
])("refuses %j", async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test.each([
  ["Année;Rendement\n2001;800", "grainYield", 800, /"Rendement" was taken for grainYield, and to be in kg\/ha/],
  ["Année;Rdt grain (t/ha)\n2001;0,8", "grainYield", 800, /was taken for grainYield$/],
  ["year,yield_t_ha\n2001,0.8", "grainYield", 800, /was taken for grainYield$/],
  ["Année;Rendement en q/ha\n2001;8", "grainYield", 800, /was taken for grainYield$/],
  ["Date;Biomasse (g/m²)\n2001-08-25;130", "grassShoot", 1300, /was taken for grassShoot$/],
  ["date,LAI\n2001-08-25,1.5", "grassLeafArea", 1.5, /"LAI" was taken for grassLeafArea/],
])("takes the everyday heading in %j, and says so", async (text, name, value, note) => {
  expect(await read(text)).toMatchObject({ list: [{ column: name, value }], notes: [expect.stringMatching(note)] });
});

test("an everyday heading is not taken where it leaves a doubt", async () => {
  const both = { ...run, daily: [...run.daily, column("cropShoot", "Crop shoots", "kg/ha")] };
  await expect(read("date,biomass\n2001-08-25,900", both)).rejects.toThrow("--column");
  await expect(read("year,grainYield,yield\n2001,800,9")).rejects.toThrow('"yield" is not a yearly column');
  await expect(read("year,yield (sacs)\n2001,8")).rejects.toThrow('the unit "sacs"');
});

test("a heading that was named gets a note only if that was a guess", async () => {
  const file = { name: "obs.csv", bytes: new TextEncoder().encode("year,Rendement t/ha\n2001,0.8") };
  const columns = { grainYield: "Rendement t/ha" };
  expect(await readObservations(file, run, { columns })).toMatchObject({ list: [{ value: 800 }], notes: [] });
  expect((await readObservations(file, run, { columns, guessed: ["Rendement t/ha"] })).notes).toEqual([
    'obs.csv: "Rendement t/ha" was taken for grainYield',
  ]);
});
