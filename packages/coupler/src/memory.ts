import type { Space, StateVariable } from "./component.ts";
import type { Quantity, Shape } from "./quantity.ts";

/** A stretch of a run's memory: one row per patch, or a single row for the whole field. */
export interface Place {
  /** Among the blocks of the memory. */
  readonly number: number;
  readonly offset: number;
  readonly perPatch: boolean;
  readonly rowLength: number;
  /** The only patches whose rows can hold anything, where that is known. */
  readonly rows?: readonly number[];
}

export interface Block extends Place {
  readonly values: Float64Array;
}

type Form = Pick<Quantity, "shape" | "classes"> & Pick<StateVariable, "count">;

export const isPerPatch = (shape: Shape) => shape === "patch" || shape === "patch-layer";

function rowLength({ shape, classes, count }: Form, space: Space): number {
  return shape === "layer" || shape === "patch-layer" ? space.layers : (classes?.length ?? count ?? 1);
}

export function sizeOf(form: Form, space: Space): number {
  return (isPerPatch(form.shape) ? space.patches : 1) * rowLength(form, space);
}

/** Lays all ports and states of a run in one array, so that the ledger and the remix can walk it by index. */
export class MemoryMap {
  readonly places: Place[] = [];
  used = 0;
  private readonly space: Space;

  constructor(space: Space) {
    this.space = space;
  }

  /** Returns the number of its block. */
  allocate(form: Form, rows?: readonly number[]): number {
    const { places, space } = this;
    const number = places.length;
    places.push({
      number,
      offset: this.used,
      perPatch: isPerPatch(form.shape),
      rowLength: rowLength(form, space),
      rows,
    });
    this.used += sizeOf(form, space);
    return number;
  }
}

const OF_BUFFERS = [Symbol("buffers"), undefined] as const;

/**
 * Buffers by name. V8 gives all objects with equal keys one description, whatever they hold. The extra key sets these
 * apart, so that it knows what they hold and does not check that at every use.
 */
export function byName<Buffer>(entries: readonly (readonly [string, Buffer])[]): Record<string, Buffer> {
  return Object.fromEntries([OF_BUFFERS, ...entries]) as Record<string, Buffer>;
}

/** The blocks of one run's memory. */
export function blocksIn(memory: Float64Array, places: readonly Place[]): Block[] {
  const { buffer } = memory;
  return places.map(({ number, offset, perPatch, rowLength, rows }) => {
    const end = number + 1 < places.length ? places[number + 1].offset : memory.length;
    const values = new Float64Array(buffer, offset * Float64Array.BYTES_PER_ELEMENT, end - offset);
    return { number, offset, perPatch, rowLength, rows, values };
  });
}
