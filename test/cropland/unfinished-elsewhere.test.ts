import { simulate } from "@parkland/models";
import { expect, it } from "vitest";
import { codesOf } from "./cropland.fixture.ts";

it.each(["sahel", "recafs", "wndynam"])("%s says when the run ends in the grass's season", (model) => {
  const codes = (to) => codesOf(simulate({ model, to }));
  expect(codes("2001-08-20")).toContain("season-never-finished");
  expect(codes("2001-12-31")).not.toContain("season-never-finished");
});

it("linked fields have no yield while one of their crops stands", () => {
  const fields = { crop: { area: 1, tree: "none" }, range: { area: 3, model: "rangeland" } };
  const { years } = simulate({ model: "cropland", spinUp: 0, from: "2001-01-01", to: "2002-07-20", fields });
  expect(years[0].grainYield).toBeCloseTo(years[0]["grainYield.crop"] / 4, 9);
  expect(years[1]).not.toHaveProperty("grainYield");
});
