import { wordsIn } from "@parkland/charts";
import { expect, test } from "vitest";
import { compare } from "../index.ts";

test("French headings are compared, and French readers are told what they were taken for", async () => {
  const text = "Campagne;Rendement;Paille exportée (t/ha)\n2001;400;1,2\n2002;500;1,4";
  const observed = { name: "obs.csv", bytes: new TextEncoder().encode(text) };
  const { notices } = await compare({ model: "cropland", years: 2, spinUp: 0 }, { observed });
  expect(notices.filter(({ code }) => code === "observations-reading").map(wordsIn("fr").notice)).toEqual([
    expect.stringMatching(/Rendement\s» a été pris pour grainYield, en kg\/ha/),
    expect.stringMatching(/Paille exportée \(t\/ha\)\s» a été pris pour strawRemoved/),
  ]);
});

test("a season's number gives way to the year", async () => {
  const observed = {
    name: "a.csv",
    bytes: new TextEncoder().encode("campagne,year,grainYield\n1,2001,400\n2,2002,500"),
  };
  const { scores } = await compare({ model: "cropland", years: 2, spinUp: 0 }, { observed });
  expect(scores.grainYield.n).toBe(2);
});
