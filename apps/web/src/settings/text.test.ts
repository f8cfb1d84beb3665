import { parseValue } from "@parkland/formats";
import { simulate } from "@parkland/models";
import { namedClimates } from "@parkland/weather";
import { expect, test } from "vitest";
import { readList, readNumber, writeValue } from "./text.ts";

test("a number may have a decimal comma, unless it could mark thousands", () => {
  expect(["0,5", " 12.5 ", "0,125", "1e3", "−2", ""].map(readNumber)).toEqual([0.5, 12.5, 0.125, 1000, -2, undefined]);
  expect(["1,500", "1,2,3", "0x10", "1e999"].map(readNumber)).toEqual(["1,500", "1,2,3", "0x10", "1e999"]);
});

test("a list is parted by spaces, so that decimal commas survive", () => {
  for (const text of ["0.5, 2", "0,5 2", "0,5; 2", "[0.5, 2]"]) expect(readList(text)).toEqual([0.5, 2]);
});

test("what a field shows reads back as the same value", async () => {
  const value = { rain: "Pluie, mm", wind: ["true", "12", 3], "a: b": "km/h" };
  expect(await parseValue(writeValue(value))).toEqual(value);
});

test("the climates on offer are those that the generator knows", () => {
  const names = Object.keys(namedClimates);
  expect(names).toContain("niamey");
  for (const climate of names)
    expect(simulate({ model: "recafs", years: 1, weather: { climate } }).years[0].rain).toBeGreaterThan(0);
});
