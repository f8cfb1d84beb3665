import { expect, it } from "vitest";
import { rainOutsideSeason, rainOutsideSeasonNotice } from "./rain-calendar.ts";

const site = { monthlyRain: [90, 0, 0, 0, 0, 0, 10, 0, 0, 0, 0, 0] };

it("says how much rain falls outside a fixed season, and offers to follow the rains", () => {
  expect(rainOutsideSeasonNotice(site, 150, 280)).toMatchObject({
    level: "serious",
    values: { share: 90 },
    remedies: [{ "site.calendar": "from-rain" }],
  });
  expect(rainOutsideSeason(site, 150, 280)).toMatch(/^90% of the rain falls outside its growing season, which/);
  expect(rainOutsideSeasonNotice(site, 150, 280, "expected").message).toContain("this species' dates expect, which");
});

it("says nothing of rain within the season, of even rain, or to a plant that follows the rains", () => {
  expect(rainOutsideSeason(site, 350, 60)).toBeUndefined();
  expect(rainOutsideSeason({ monthlyRain: Array(12).fill(50) }, 150, 280)).toBeUndefined();
  expect(rainOutsideSeason({ ...site, seasons: [] }, 150, 280)).toBeUndefined();
});
