import { runAlone } from "@parkland/testkit";
import { expect, it } from "vitest";
import { penman } from "./index.ts";

const codes = ({ notices }) => notices.map(({ level, code }) => `${level} ${code}`);
const firstDay = (given) => runAlone(penman, { days: 1, given });

it("asks less of the soil in shade and under grass", () => {
  const [bare, shaded, grassed] = [{}, { shortwaveTransmission: 0.5 }, { grassTotalDepth: 1, grassLeafArea: 2 }].map(
    (given) => firstDay(given).daily.soilDemand[0],
  );
  expect(shaded).toBeLessThan(bare);
  expect(grassed).toBeLessThan(bare);
});

it.each([
  [{}, []],
  [{ vapourPressure: 5 }, ["note air-saturated"]],
  [{ shortwave: 0 }, ["note net-radiation-negative"]],
  [{ shortwave: 35 }, ["caution radiation-above-atmosphere"]],
  [{ wind: 30 }, ["caution incredible-demand"]],
])("says what is odd about %j", (given, expected) => expect(codes(firstDay(given))).toEqual(expected));
