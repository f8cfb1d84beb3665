// A run gives the same results however fast the computer is, or says that it may not.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { simulate, streamRun } from "@parkland/models";
import * as q from "@parkland/quantities";
import {
  asapScheduler,
  concatMap,
  delay,
  filter,
  finalize,
  from,
  map,
  mergeMap,
  observeOn,
  of,
  pipe,
  range,
  Subject,
  startWith,
  timer,
} from "rxjs";
import { describe, expect, it } from "vitest";

const sahel = { model: "sahel", years: 2 };
const cut = () => ({ kind: "cutting", stubble: 300 });
const later = (value) => new Promise((resolve) => setTimeout(resolve, 1, value));
const codesOf = ({ notices }) => notices.flatMap(({ level, code }) => (level === "note" ? [] : code));
const isTall = filter(({ value }) => value > 500);
const values = map(({ value }) => value);

function steered(decide, run = streamRun(sahel)) {
  return run.steer(run.watch(q.grassShoot).pipe(isTall, decide)).finish();
}

describe("steering", () => {
  const afterManyAwaits = async () => {
    for (let i = 0; i < 2000; i++) await null;
    return cut();
  };

  it.each([
    ["concatMap", concatMap(async () => cut())],
    ["mergeMap", mergeMap(() => Promise.resolve(cut()))],
    ["a long chain of promises", concatMap(afterManyAwaits)],
    ["the asap scheduler", pipe(map(cut), observeOn(asapScheduler))],
    ["a promise that a timer keeps", map(() => later(cut()))],
  ])("gives the same through %s as through map", async (_, decide) => {
    const expected = await steered(map(cut));
    expect(expected.years[0].forage).toBeGreaterThan(400);
    expect(codesOf(expected)).toEqual([]);
    expect(await steered(decide)).toEqual(expected);
  });

  it("does so beside a driving stream, whether that gives all at once or keeps the run waiting", async () => {
    const summer = { model: "sahel", from: "2001-06-01", to: "2001-09-30" };
    const driven = (decide, source) => {
      const run = streamRun(summer);
      return steered(decide, run.drive(q.surfaceInflow, source(run)));
    };
    const atOnce = () => range(0, 200).pipe(map(() => 1));
    const expected = await driven(map(cut), atOnce);
    expect(expected.years[0].forage).toBeGreaterThan(0);
    for (const source of [atOnce, ({ mornings }) => mornings.pipe(concatMap(() => later(1)))])
      expect(await driven(concatMap(afterManyAwaits), source)).toEqual(expected);
  });

  it("takes a settled answer to the first morning on the first day", async () => {
    const run = streamRun({ model: "sahel", from: "2001-07-01", to: "2001-07-03" });
    run.steer(run.mornings.pipe(concatMap(async () => ({ kind: "fertiliser", nitrogen: 1 }))));
    run.steer(from(Promise.resolve({ kind: "fertiliser", nitrogen: 10 })));
    const summary = await run.finish();
    expect(summary.years[0].fertiliserNitrogen).toBe(13);
    expect(summary.warnings.join()).not.toContain("stream");
  });

  it("keeps promised events in their order, and takes a promise of nothing", async () => {
    const events = [cut(), { kind: "grazing", share: 0.5 }];
    const promised = await steered(concatMap(() => [later(events[0]), later(undefined), events[1]]));
    expect(promised).toEqual(await steered(concatMap(() => events)));
  });

  it("names the stream of a broken promise", async () => {
    await expect(steered(map(() => Promise.reject(new Error("no answer"))))).rejects.toThrow(
      /"events" failed before 2001-0.*no answer/,
    );
  });

  it.each([
    ["a timer", concatMap(() => later(cut()))],
    ["an immediate", concatMap(() => new Promise((resolve) => setImmediate(resolve, cut())))],
    ["a delay beyond the end", pipe(map(cut), delay(60_000))],
  ])("cautions against events that wait for %s", async (_, decide) => {
    expect(codesOf(await steered(decide)).join()).toMatch(/event-came-late|stream-still-open/);
  });

  it("cautions against a stream that follows the clock alone, or another run", async () => {
    expect(
      codesOf(
        await streamRun(sahel)
          .steer(timer(60_000).pipe(map(cut)))
          .finish(),
      ),
    ).toEqual(["stream-still-open"]);
    const [leader, follower] = [streamRun(sahel), streamRun(sahel)];
    follower.steer(leader.watch(q.grassShoot).pipe(isTall, map(cut)));
    expect(codesOf((await Promise.all([leader.finish(), follower.finish()]))[1])).toContain("event-came-late");
  });

  it("cautions where a source that cannot wait makes the promises late", async () => {
    const rushed = (decide) => steered(decide, streamRun(sahel).drive(q.surfaceInflow, range(0, 730), { ahead: 1 }));
    expect(codesOf(await rushed(map(cut)))).not.toContain("event-came-late");
    expect(codesOf(await rushed(concatMap(async () => cut())))).toContain("event-came-late");
  });

  it("takes a Subject that is fed by hand", async () => {
    const [run, orders] = [streamRun(sahel), new Subject()];
    run.watch(q.grassShoot).subscribe(({ value }) => value > 500 && orders.next(cut()));
    const { years, warnings } = await run.steer(orders).finish();
    expect([years, warnings]).toEqual([(await steered(map(cut))).years, []]);
  });

  it("tells of an event for which no day is left", async () => {
    const run = streamRun({ model: "sahel", from: "2001-07-01", to: "2001-07-01" });
    const { notices } = await run.steer(run.watch(q.rain).pipe(map(cut))).finish();
    expect(notices.map(({ code }) => code)).toContain("event-after-run");
  });

  it("can be stopped while it waits for a promise", async () => {
    const run = streamRun(sahel).steer(of(new Promise(() => {})));
    later().then(() => run.stop());
    expect((await run.finish()).days).toBe(0);
  });
});

describe("streams that wait for each other", () => {
  it.each([
    ["as they are", (stream) => stream],
    ["through operators", (stream) => stream.pipe(values).pipe(concatMap(later))],
  ])("are refused %s", async (_, through) => {
    const run = streamRun(sahel);
    run.drive(q.surfaceInflow, through(run.watch(q.runoff)));
    await expect(run.finish()).rejects.toThrow(/"surfaceInflow" waits for this run's own.*2001-01-01.*startWith.*link/);
  });

  it("are refused between two runs", async () => {
    const [a, b] = [streamRun(sahel), streamRun(sahel)];
    a.drive(q.surfaceInflow, b.watch(q.runoff));
    b.drive(q.surfaceInflow, a.watch(q.runoff));
    const errors = await Promise.all([a, b].map((run) => run.finish().catch(({ message }) => message)));
    expect(errors.join()).toMatch(/waits for this run's own results/);
  });

  it("run with the remedy, even through a slow partner, which is asked once for each day", async () => {
    const run = streamRun({ model: "sahel", from: "2001-08-01", to: "2001-08-20" });
    let asked = 0;
    const partner = concatMap((mm) => {
      asked++;
      return later(mm + 1);
    });
    const { years } = await run
      .drive(q.surfaceInflow, run.watch(q.runoff).pipe(values, startWith(0), partner))
      .finish();
    expect(years[0].surfaceInflow).toBeGreaterThanOrEqual(20);
    expect(asked).toBeLessThanOrEqual(21);
  });

  it("are not suspected where one run only follows another", async () => {
    const [leader, follower] = [streamRun(sahel), streamRun(sahel)];
    let ends = 0;
    follower.drive(q.surfaceInflow, leader.watch(q.runoff).pipe(finalize(() => ends++)));
    const [{ years }] = await Promise.all([follower.finish(), later().then(() => leader.finish())]);
    expect([years[0].surfaceInflow, ends]).toEqual([simulate(sahel).years[0].runoff, 1]);
  });

  it("are refused in any other form once Node has nothing left to do", () => {
    const program = `
      import { streamRun } from "@parkland/models";
      import * as q from "@parkland/quantities";
      import { merge, NEVER, of } from "rxjs";
      const run = streamRun({ model: "sahel", years: 1 });
      await run.drive(q.surfaceInflow, merge(of(1, 1), NEVER)).finish().catch(({ message }) => console.log(message));
      console.log(run.snapshot().date);`;
    const cwd = fileURLToPath(new URL("..", import.meta.url));
    const { stdout, status } = spawnSync(process.execPath, ["--input-type=module", "-e", program], { cwd });
    expect(String(stdout)).toMatch(/"surfaceInflow" waits for something.*2001-01-03.*\n2001-01-02/);
    expect(status).toBe(0);
  });
});
