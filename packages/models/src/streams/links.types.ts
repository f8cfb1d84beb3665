// Checked by the compiler alone: each marked line must fail to compile, or the build fails.
import { sumBy } from "@parkland/coupler";
import * as q from "@parkland/quantities";
import { map, of, startWith } from "rxjs";
import type { StreamRun } from "./stream-run.ts";

export function joinStreams(run: StreamRun, upstream: StreamRun): void {
  run.link(["a", q.runoff], ["b", q.surfaceInflow]);
  // @ts-expect-error Water cannot arrive as nitrogen.
  run.link(["a", q.runoff], ["b", q.fertiliserNitrogen]);
  // @ts-expect-error A stock is no flow.
  run.link(["a", q.standingShoot], ["b", q.standingStraw]);

  run.drive(q.surfaceInflow, upstream.watch(q.runoff));
  const runoff = run.watch(q.runoff).pipe(map(({ value }) => value));
  run.drive(q.surfaceInflow, runoff.pipe(startWith(0)));
  // @ts-expect-error A stream of another unit.
  run.drive(q.surfaceInflow, upstream.watch(q.maxTemperature));
  // @ts-expect-error Monthly sums are no daily rates.
  run.drive(q.surfaceInflow, upstream.watch(q.runoff).pipe(sumBy("month")));

  run.steer(of({ kind: "cutting" as const }));
  run.steer(runoff.pipe(map(async (mm) => (mm > 5 ? { kind: "cutting" as const } : undefined))));
  // @ts-expect-error There is no such event.
  run.steer(of({ kind: "ploughing" as const }));
}
