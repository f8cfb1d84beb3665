import { runAlone } from "@parkland/testkit";
import { expect, it } from "vitest";
import { generator } from "./index.ts";

it("says when its climate belongs to another latitude", () => {
  const notices = (climate) => runAlone(generator, { days: 1, parameters: { climate } }).notices;
  expect(notices("niamey")).toEqual([]);
  expect(notices("de-bilt")).toMatchObject([{ code: "climate-of-elsewhere", values: { latitude: 13.4 } }]);
});

it("asks of a climate only what is read", () => {
  const options = {
    days: 1,
    parameters: { climate: { rain: 50, rainDays: 5, tmin: 20, tmax: 30, vapourPressure: 2 } },
  };
  expect(() => runAlone(generator, options)).toThrow(/climate has no radiation, wind, which/);
  expect(runAlone(generator, { ...options, without: ["shortwave", "wind"] }).notices).toEqual([]);
});
