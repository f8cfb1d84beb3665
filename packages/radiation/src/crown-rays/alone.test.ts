import { runAlone } from "@parkland/testkit";
import { expect, it } from "vitest";
import { crownRays } from "./index.ts";

const firstDay = (parameters) =>
  runAlone(crownRays, { from: "2003-05-01", days: 1, parameters, patches: { crown: 0.2, open: 0.8 } });

it("casts most shade under the crown when the sun is high, and some beside it", () => {
  const [[crown, open]] = firstDay({}).cells.daily.lightTransmission;
  expect(crown).toBeLessThan(open);
  expect(open).toBeLessThan(1);
});

it("cautions when rows lie so far apart that the crowns within them overlap", () => {
  const notices = (rowSpacing) => firstDay({ arrangement: "rows", rowSpacing }).notices;
  expect(notices(20)).toEqual([]);
  expect(notices(80)).toMatchObject([{ level: "caution", code: "crowns-overlap" }]);
});
