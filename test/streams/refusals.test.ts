import { streamRun } from "@parkland/models";
import * as q from "@parkland/quantities";
import { map, NEVER, of, range, take } from "rxjs";
import { describe, expect, it } from "vitest";

const january = { model: "recafs", from: "2001-01-01", to: "2001-01-31" };
const daily = (value) => range(1, 31).pipe(map(value));

describe("a resumed run", () => {
  it.each([
    [() => 2, ["undated-on-resume"]],
    [(day) => ({ date: `2001-01-${String(day).padStart(2, "0")}`, value: 2 }), []],
  ])("cautions against values without dates (%#)", async (value, expected) => {
    const broken = streamRun(january).drive(q.rain, daily(value).pipe(take(10)));
    await expect(broken.finish()).rejects.toThrow("ended");
    const undated = ({ notices }) => notices.map(({ code }) => code).filter((code) => code === "undated-on-resume");
    expect(undated(broken.summary())).toEqual([]);
    const resumed = streamRun(january, { resume: broken.snapshot() }).drive(q.rain, daily(value));
    expect(undated(await resumed.finish())).toEqual(expected);
  });
});

describe("driven values", () => {
  it.each([
    [q.maxTemperature, (day) => (day < 10 ? 45 : -5)],
    [q.minTemperature, (day) => (day < 10 ? 0 : 49)],
  ])("are refused where they pass the weather's other temperature, before that day (%#)", async (quantity, value) => {
    const run = streamRun(january).drive(quantity, daily(value));
    await expect(run.finish()).rejects.toThrow(/impossible value for 2001-01-10: minTemperature .* is above max/);
    expect(run.snapshot().date).toBe("2001-01-09");
  });

  it("are held against that very day's temperature, also after a resume", async () => {
    const whole = streamRun(january);
    const minima = [];
    whole.watch(q.minTemperature).subscribe(({ date, value }) => minima.push({ date, value }));
    await whole.finish();
    const driven = (maxima, options) => streamRun(january, options).drive(q.maxTemperature, of(...maxima));
    const broken = driven(minima.with(20, { ...minima[20], value: minima[20].value - 0.01 }));
    await expect(broken.finish()).rejects.toThrow("impossible value for 2001-01-21");
    expect((await driven(minima, { resume: broken.snapshot() }).finish()).days).toBe(31);
  });

  it("are refused where two streams cross", async () => {
    const run = streamRun(january).drive(q.minTemperature, of(20, 20)).drive(q.maxTemperature, of(30, 19));
    await expect(run.finish()).rejects.toThrow(/2001-01-02: minTemperature \(20\) is above maxTemperature \(19\)/);
  });

  it("are refused where a share exceeds the whole", async () => {
    await expect(streamRun(january).drive(q.fireShare, of(50)).finish()).rejects.toThrow("from 0 to 1");
  });
});

it.each([
  [(run) => run.watch(q.waterUptake, { plant: "tree" }), 'watch.plant is not known. Did you mean "member"?'],
  [(run) => run.watch(q.soilMoisture, { layers: 2 }), 'Did you mean "layer"?'],
  [(run) => run.watch(q.grassShoot, "crown"), "watch takes its options as an object"],
  [(run) => run.drive(q.rain, NEVER, { patch: "crown" }), "drive.patch is not known"],
  [(run) => run.drive(q.rain, NEVER, { ahead: 0 }), "drive.ahead must be 1 day or more"],
  [(run) => run.steer(NEVER, { feild: "a" }), 'Did you mean "field"?'],
  [(run) => run.link(["a", q.runoff], ["b", q.surfaceInflow], { shares: 0.5 }), 'Did you mean "share"?'],
  [() => streamRun(january, { resum: {} }), 'Did you mean "resume"?'],
])("an unknown option is refused (%#)", (join, message) => {
  expect(() => join(streamRun(january))).toThrow(message);
});
