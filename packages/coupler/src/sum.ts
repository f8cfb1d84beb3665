import type { Values } from "./component.ts";
import type { Place } from "./memory.ts";

/** Part of a total: a block, or one patch or layer of it, times a factor. */
export interface Term {
  readonly block: Place;
  readonly factor?: number;
  /** Takes this patch alone, per unit of its own area. */
  readonly patch?: number;
  /** Takes this many of the first patches, per unit of their joint area. */
  readonly pooled?: number;
  readonly layer?: number;
}

/** Adjacent values of the memory, or of the earlier totals, whose sum is weighed by a factor and a patch's area. */
interface Stretch {
  readonly ofTotals: boolean;
  readonly start: number;
  readonly end: number;
  readonly factor: number;
  /** -1 for none. */
  readonly patch: number;
  /** If above 0, it is divided by the area of this many first patches. */
  readonly pooled: number;
}

/** How a field mean is added up. It holds no values, and so serves every run with the same layout. */
export class Sum {
  /** The number of values that it reads. */
  readonly size: number = 0;
  /** What `valueIn` does, in the same order of operations, with the memory `m`, totals `t0`… and areas `a0`…. */
  readonly code: string = "";
  /** Where it has several terms: the sum of each. */
  readonly terms: readonly Sum[];
  private readonly stretches: readonly Stretch[];

  private constructor(stretches: readonly Stretch[], terms: readonly Sum[] = []) {
    this.stretches = stretches;
    this.terms = terms;
    for (const { ofTotals, start, end, factor, patch, pooled } of stretches) {
      let values = ofTotals ? `t${start}` : `m[${start}]`;
      for (let i = start + 1; i < end; i++) values += `+m[${i}]`;
      this.code += `${this.code && " + "}(${values})${factor === 1 ? "" : `*${Number(factor)}`}${patch < 0 ? "" : `*a${patch}`}`;
      if (pooled > 0) this.code += `/(${Array.from({ length: pooled }, (_, i) => `a${i}`).join("+")})`;
      this.size += end - start;
    }
  }

  static of(terms: readonly Term[], patches: number): Sum {
    const stretches: Stretch[] = [];
    for (const { block, factor = 1, patch, pooled = 0, layer } of terms) {
      const rows = block.perPatch ? pooled || patches : 1;
      for (let row = 0; row < rows; row++) {
        if (block.perPatch && patch !== undefined && row !== patch) continue;
        if (patch === undefined && !pooled && block.rows?.includes(row) === false) continue;
        const start = block.offset + row * block.rowLength + (layer ?? 0);
        const end = start + (layer === undefined ? block.rowLength : 1);
        stretches.push({
          ofTotals: false,
          start,
          end,
          factor,
          patch: rows > 1 && patch === undefined ? row : -1,
          pooled: rows > 1 ? pooled : 0,
        });
      }
    }
    return new Sum(stretches, terms.length > 1 ? terms.map((term) => Sum.of([term], patches)) : []);
  }

  /** A weighted sum of earlier totals. */
  static ofTotals(parts: readonly { total: number; factor: number }[]): Sum {
    return new Sum(
      parts.map(({ total, factor }) => ({
        ofTotals: true,
        start: total,
        end: total + 1,
        factor,
        patch: -1,
        pooled: 0,
      })),
    );
  }

  valueIn(memory: Values, areas: Values, totals: Values): number {
    const { stretches } = this;
    let total = 0;
    for (let s = 0; s < stretches.length; s++) {
      const { ofTotals, start, end, factor, patch, pooled } = stretches[s];
      const values = ofTotals ? totals : memory;
      let sum = values[start];
      for (let i = start + 1; i < end; i++) sum += values[i];
      let weighed = patch < 0 ? sum * factor : sum * factor * areas[patch];
      if (pooled > 0) {
        let pooledArea = 0;
        for (let i = 0; i < pooled; i++) pooledArea += areas[i];
        weighed /= pooledArea;
      }
      total = s === 0 ? weighed : total + weighed;
    }
    return total;
  }
}
