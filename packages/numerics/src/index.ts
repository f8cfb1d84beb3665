export { NOT_YET } from "./not-yet.ts";
export * from "./quadrature.ts";
export { randomStream } from "./random.ts";
export { clamp, ramp } from "./ranges.ts";
export { type Equation, findRoot } from "./roots.ts";
export { type Scale, scaleOf } from "./round-the-year.ts";
export { type Spread, spreadOfYears } from "./spread.ts";
export { meanOf, sumOf, sumOfRow } from "./sums.ts";
export { Table } from "./table.ts";
