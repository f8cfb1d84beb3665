import { expect, it } from "vitest";
import { DailyRecorder, defineQuantity, YearlyRecorder } from "./index.ts";
import { define, start, toys } from "./toys.fixture.ts";

function columnsWith(edition) {
  const report = { daily: "added", yearly: { added: "mean" }, edition };
  const added = defineQuantity({ name: "added", description: "", unit: "-", shape: "field", kind: "state", report });
  const steps = { read: { writes: { added } } };
  const gauge = define({
    id: "gauge",
    slot: "gauge",
    description: "",
    parameters: {},
    state: {},
    steps,
    create: () => ({ read() {} }),
  });
  const simulation = start([...toys, { component: gauge }]);
  return [DailyRecorder, YearlyRecorder].map((Recorder) => new Recorder(simulation).columns.map(({ name }) => name));
}

it("puts a column of a later edition last, whatever its name", () => {
  for (const names of columnsWith(undefined)) expect(names.indexOf("added")).toBe(0);
  for (const names of columnsWith({ added: 2 })) expect(names.slice(1).at(-1)).toBe("added");
});
