import type { Values } from "./component.ts";
import type { Block } from "./memory.ts";

/** Part of a total: a block, or one patch or layer of it, times a factor. */
export interface Term {
  readonly block: Block;
  readonly factor?: number;
  /** Takes this patch alone, per unit of its own area. */
  readonly patch?: number;
  readonly layer?: number;
}

/** Computes many field means in one pass over the memory. */
export class Tally {
  /** As of the last `update`. Read the property anew after adding a total. */
  totals = new Float64Array(0);
  private readonly memory: Float64Array;
  private readonly areas: Values;
  private readonly known = new Map<string, number>();
  /** For each stretch of memory: its start, its end, the patch that weighs it (or -1), and its total. */
  private readonly plan: number[] = [];
  private readonly factors: number[] = [];
  private compiled: { stretches: Int32Array; factors: Float64Array } | undefined;

  constructor(memory: Float64Array, areas: Values) {
    this.memory = memory;
    this.areas = areas;
  }

  /** Returns the index in `totals` of the sum of these terms. Equal sums are computed once. */
  add(terms: readonly Term[]): number {
    const key = terms
      .map(({ block, factor = 1, patch, layer }) => `${block.offset}*${factor}:${patch}:${layer}`)
      .join();
    const known = this.known.get(key);
    if (known !== undefined) return known;
    const total = this.known.size;
    this.known.set(key, total);
    for (const { block, factor = 1, patch, layer } of terms) {
      const rows = block.perPatch ? this.areas.length : 1;
      for (let row = 0; row < rows; row++) {
        if (block.perPatch && patch !== undefined && row !== patch) continue;
        const start = block.offset + row * block.rowLength + (layer ?? 0);
        const end = start + (layer === undefined ? block.rowLength : 1);
        this.plan.push(start, end, rows > 1 && patch === undefined ? row : -1, total);
        this.factors.push(factor);
      }
    }
    this.compiled = undefined;
    return total;
  }

  update(): void {
    if (!this.compiled) {
      this.compiled = { stretches: Int32Array.from(this.plan), factors: Float64Array.from(this.factors) };
      this.totals = new Float64Array(this.known.size);
    }
    const { memory, areas, totals } = this;
    const { stretches, factors } = this.compiled;
    for (let total = 0; total < totals.length; total++) totals[total] = 0;
    for (let stretch = 0, at = 0; stretch < factors.length; stretch++, at += 4) {
      let sum = 0;
      for (let i = stretches[at], end = stretches[at + 1]; i < end; i++) sum += memory[i];
      const patch = stretches[at + 2];
      totals[stretches[at + 3]] += sum * factors[stretch] * (patch < 0 ? 1 : areas[patch]);
    }
  }
}
