// Every component among real neighbours. Its own package tries each option, and resumes daily, among stand-ins.
import { dayNumber } from "@parkland/coupler";
import { components, models } from "@parkland/models";
import { checkComponent } from "@parkland/testkit";
import { describe, expect, test } from "vitest";

const days = (value) => Float64Array.from({ length: 731 }, (_, day) => value(day));
const weather = {
  source: "made-up records",
  first: dayNumber(2003, 1, 1),
  last: dayNumber(2004, 12, 31),
  latitude: 13,
  columns: {
    rain: days((day) => (day % 365 > 170 && day % 365 < 270 && day % 4 === 0 ? 22 : 0)),
    tmin: days((day) => 18 + (day % 5)),
    tmax: days((day) => 32 + (day % 7)),
    radiation: days((day) => 17 + (day % 6)),
    vapourPressure: days(() => 1.5),
    wind: days(() => 2),
  },
};

const events = [
  { kind: "fertiliser", date: "07-10", nitrogen: 60, phosphorus: 10, potassium: 20 },
  { kind: "grazing", date: "08-01", days: 20, share: 0.02 },
  { kind: "cutting", date: "09-05", share: 0.5 },
  { kind: "burning", date: "11-20" },
  { kind: "pruning", date: "03-03", share: 0.3 },
  { kind: "thinning", date: "2003-06-06", share: 0.2 },
  { kind: "clear-cutting", date: "2004-06-06" },
];

describe.each(components.map((component) => [`${component.slot}=${component.id}`, component]))("%s", (_, component) => {
  const { slot, id } = component;
  const resources = id === "records" ? { weather } : {};
  const home = models.find((model) => model.components.some((preset) => preset.slot === slot && preset.use === id));

  test("conforms", () => {
    expect(checkComponent(component, { ...resources, resumeEvery: 23 })).toEqual([]);
  });

  if (["soil-nutrients", "tree", "grass", "management"].includes(slot)) {
    test("conforms under every kind of management", () => {
      const scenario = { model: home?.id ?? "recafs", management: { events } };
      expect(checkComponent(component, { scenario, resumeEvery: 3 })).toEqual([]);
    });
  }
});
