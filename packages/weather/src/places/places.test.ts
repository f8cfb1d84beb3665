import { runAlone } from "@parkland/testkit";
import { expect, it } from "vitest";
import { generator } from "../generator/index.ts";
import { places } from "./index.ts";
import { findLocation } from "./location.ts";

it("gives each site a name of its own, and a climate that passes the checks of a user's", () => {
  expect(new Set(places().map(({ id }) => id)).size).toBe(places().length);
  for (const { id: place, latitude } of places())
    runAlone(generator, { days: 1, site: { place, latitude }, parameters: { climate: { like: "site" } } });
});

it.each([
  ["Dory", /Did you mean "dori"/],
  ["Bobo Dioulasso", /Did you mean "bobo-dioulasso"/],
  ["Ulaanbaatar", /site\. "parkland list sites"/],
  ["14,0,-0,03", /neither a site nor coordinates/],
  ["140,3", /latitude \(-90 to 90\)/],
])("refuses the site %s", (place, message) => expect(() => findLocation(place)).toThrow(message));
