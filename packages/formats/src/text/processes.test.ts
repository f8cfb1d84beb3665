import { parameter } from "@parkland/coupler";
import { expect, it } from "vitest";
import { byProcess } from "./processes.ts";

const size = parameter.number({ value: 0, unit: "m", range: [0, 9], from: "setting", description: "A size" });
const digging = parameter.optionalProcess("Digging", ["depth", "width"], { depth: size, width: size });

it("lists parameters under their process, after those without one", () => {
  const groups = byProcess({ ...digging.parameters, height: size });
  expect(groups.map(({ heading, entries }) => [heading, entries.map(([name]) => name)])).toEqual([
    [undefined, ["height"]],
    ["Digging (off with depth=0 and width=0)", ["depth", "width"]],
  ]);
});

it("has a process off only where its heading says so", () => {
  expect([0, 2].map((width) => digging.isOn({ depth: 0, width }))).toEqual([false, true]);
});
