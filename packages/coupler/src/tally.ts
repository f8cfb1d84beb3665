import { compile } from "./compile.ts";
import type { Values } from "./component.ts";
import { Sum, type Term } from "./sum.ts";

interface RunningSum {
  readonly total: number;
  readonly target: Float64Array;
  readonly index: number;
}

/** Keeps a total as it was when another was at its highest. */
interface Peak extends RunningSum {
  readonly of: number;
  /** Where the highest so far stands in the target. */
  readonly highest: number;
}

/** Totals that should each have moved, since the last `update`, by as much as another total says. */
export interface Watch {
  readonly pairs: readonly { readonly level: number; readonly change: number }[];
  /** Each level as of the last `update`. */
  readonly last: Float64Array;
  /** A difference of up to this share of the last level, plus `absolute`, passes. */
  readonly relative: number;
  readonly absolute: number;
  /** Called for any other, before `last` moves on. */
  readonly onDifference: (pair: number, difference: number) => void;
}

/** Beyond this many values, V8 no longer optimises the written-out sums and the loop is faster. */
const MOST_VALUES_WRITTEN_OUT = 2000;

/** Computes many field means in one pass over the memory. */
export class Tally {
  /** Those that are kept, as of the last `update`. Read the property anew after adding a total. */
  totals = new Float64Array(0);
  private readonly memory: Float64Array;
  private readonly areas: Values;
  private readonly known = new Map<string, number>();
  private readonly sums: Sum[] = [];
  private readonly kept = new Set<number>();
  private readonly runningSums: RunningSum[] = [];
  private readonly peaks: Peak[] = [];
  private readonly watches: Watch[] = [];
  private compute: (() => void) | undefined;

  constructor(memory: Float64Array, areas: Values) {
    this.memory = memory;
    this.areas = areas;
  }

  /** Returns the index of its total. Equal sums are computed once, and so are terms that are all totals already. */
  add(sum: Sum): number {
    if (sum.terms.length > 0 && sum.terms.every(({ code }) => this.known.has(code)))
      return this.add(Sum.ofTotals(sum.terms.map((term) => ({ total: this.add(term), factor: 1 }))));
    const total = this.known.get(sum.code) ?? this.sums.push(sum) - 1;
    this.known.set(sum.code, total);
    this.compute = undefined;
    return total;
  }

  /** Lets every `update` leave this total in `totals`. Returns its index. */
  keep(total: number): number {
    this.kept.add(total);
    this.compute = undefined;
    return total;
  }

  /** Lets every `update` add a total to `target[index]`. */
  accumulate(total: number, target: Float64Array, index: number): void {
    this.runningSums.push({ total, target, index });
    this.compute = undefined;
  }

  /** Lets every `update` set `target[index]` to a total, if the total `of` exceeds `target[highest]`. They act in turn. */
  follow(peak: Peak): void {
    this.peaks.push(peak);
    this.compute = undefined;
  }

  /** Lets every `update` check these totals. */
  watch(watch: Watch): void {
    this.watches.push(watch);
    this.compute = undefined;
  }

  /** Its value now, without an `update`. */
  read(sum: Sum): number {
    return sum.valueIn(this.memory, this.areas, this.totals);
  }

  /** The same, for a sum that is wanted only once. */
  measure(terms: readonly Term[]): number {
    return this.read(Sum.of(terms, this.areas.length));
  }

  update(): void {
    this.compute ??= this.prepare();
    this.compute();
  }

  private prepare(): () => void {
    this.totals = new Float64Array(this.sums.length);
    return this.writeOut() ?? (() => this.loop());
  }

  private loop(): void {
    const { totals, sums, runningSums } = this;
    for (let total = 0; total < totals.length; total++) totals[total] = this.read(sums[total]);
    for (let i = 0; i < runningSums.length; i++)
      runningSums[i].target[runningSums[i].index] += totals[runningSums[i].total];
    for (const { total, target, index, of, highest } of this.peaks)
      if (totals[of] > target[highest]) target[index] = totals[total];
    for (const { pairs, last, relative, absolute, onDifference } of this.watches) {
      for (let i = 0; i < pairs.length; i++) {
        const difference = totals[pairs[i].level] - last[i] - totals[pairs[i].change];
        if (!(Math.abs(difference) <= relative * Math.abs(last[i]) + absolute)) onDifference(i, difference);
        last[i] = totals[pairs[i].level];
      }
    }
  }

  /** What `loop` does, in the same order of operations, as code. */
  private writeOut(): (() => void) | undefined {
    if (this.sums.reduce((values, { size }) => values + size, 0) > MOST_VALUES_WRITTEN_OUT) return undefined;
    const bound: unknown[] = [this.memory, this.areas, this.totals];
    const nameOf = (value: unknown) => `v${bound.includes(value) ? bound.indexOf(value) : bound.push(value) - 1}`;
    // Each total is used up as soon as it is made, so that few wait at a time.
    const uses = this.sums.map((_, total) => (this.kept.has(total) ? `totals[${total}] = t${total};` : ""));
    for (const { total, target, index } of this.runningSums) uses[total] += `${nameOf(target)}[${index}] += t${total};`;
    let code = "";
    for (let patch = 0; patch < this.areas.length; patch++) code += `const a${patch} = v1[${patch}];\n`;
    for (const [total, sum] of this.sums.entries()) code += `const t${total} = ${sum.code || 0}; ${uses[total]}\n`;
    for (const { total, target, index, of, highest } of this.peaks)
      code += `if (t${of} > ${nameOf(target)}[${highest}]) ${nameOf(target)}[${index}] = t${total};\n`;
    for (const { pairs, last, relative, absolute, onDifference } of this.watches) {
      for (const [i, { level, change }] of pairs.entries()) {
        const before = `${nameOf(last)}[${i}]`;
        code += `d = t${level} - ${before} - t${change};
if (!(Math.abs(d) <= ${relative} * Math.abs(${before}) + ${absolute})) ${nameOf(onDifference)}(${i}, d);
${before} = t${level};\n`;
      }
    }
    return compile(`const ${bound.map((_, i) => `v${i} = $${i}`)}, m = v0, totals = v2; let d;\n${code}`, bound);
  }
}
