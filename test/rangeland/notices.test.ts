import { simulate } from "@parkland/models";
import { describe, expect, it } from "vitest";
import { steadyWeather } from "../support/probe.ts";
import { onRecords } from "./rangeland.fixture.ts";

const rains = (day: number) => (day > 150 && day < 270 && day % 4 === 0 ? 22 : 0);
const field = (grass, changes = {}) => ({ model: "recafs", tree: "none", grass, ...changes });
const grazing = (event) => ({ management: { events: [{ kind: "grazing", date: "01-01", until: "12-31", ...event }] } });
const noticesOf = (scenario) => onRecords(scenario, steadyWeather(365, rains)).notices;
const verdict = (notices) => notices.find(({ code }) => code === "grass-never-grows");

function expectReason(notices, reason: string) {
  expect(verdict(notices)).toMatchObject({ level: "serious", message: expect.stringContaining(reason) });
}

describe.each(["annual-grass", "rangeland-annuals", "perennial-grass"])("%s that never grows", (grass) => {
  it("names the grazing", () => expectReason(noticesOf(field(grass, grazing({ amount: 30 }))), "grazed"));
});

it("says why 3 kg/ha a day wipes out the seedlings, and the remedy works", () => {
  const notices = noticesOf(field("annual-grass", grazing({ amount: 3 })));
  expectReason(notices, "grazed");
  expect(notices).toContainEqual(expect.objectContaining({ level: "caution", code: "grazed-bare" }));
  const codes = noticesOf(field("annual-grass", grazing({ amount: 3, stubble: 100 }))).map(({ code }) => code);
  expect(codes).not.toContain("grazed-bare");
  expect(codes).not.toContain("grass-never-grows");
});

it.each(["recafs", "sahel", "wndynam", "ndynam"])("the grass of %s gives no warning by default", (model) => {
  expect(simulate({ model, years: 5 }).warnings.filter((message) => message.startsWith("grass"))).toEqual([]);
});
