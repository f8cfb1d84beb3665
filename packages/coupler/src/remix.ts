import type { Block } from "./memory.ts";
import { joinAreas } from "./shared-patches.ts";

/** Moves the boundaries between patches, and with the land whatever is stored on it. */
export class Remix {
  private readonly memory: Float64Array;
  private readonly areas: Float64Array;
  private readonly ownedArea: Float64Array | undefined;
  private readonly asked: readonly Float64Array[];
  private readonly targets: Float64Array;
  /** For each value of the first patch: its place, and the distance to that of the next patch. */
  private readonly averaged: Int32Array;
  private readonly kept: Int32Array;
  /** How far each boundary moves outward today. */
  private readonly shifts: Float64Array;

  /** @param asked Tomorrow's areas, from each owner of a first patch. They also give the first day's. */
  constructor(
    memory: Float64Array,
    areas: Float64Array,
    asked: readonly Float64Array[],
    averaged: Block[],
    kept: Block[],
    ownedArea?: Float64Array,
  ) {
    function index(blocks: Block[]): Int32Array {
      const pairs: number[] = [];
      for (const { perPatch, offset, rowLength } of blocks)
        for (let i = 0; perPatch && i < rowLength; i++) pairs.push(offset + i, rowLength);
      return new Int32Array(pairs);
    }
    this.memory = memory;
    this.areas = areas;
    this.ownedArea = ownedArea;
    this.asked = asked;
    this.targets = asked.length > 1 ? new Float64Array(areas.length) : asked[0];
    if (asked.length > 1) joinAreas(this.targets, asked);
    this.takeTargets();
    this.averaged = index(averaged);
    this.kept = index(kept);
    this.shifts = new Float64Array(areas.length - 1);
  }

  /** Outward moves start at the outermost boundary and inward ones at the innermost, so no patch is overdrawn. */
  apply(): void {
    const { areas, targets, shifts } = this;
    const owners = this.asked.length;
    if (owners > 1) joinAreas(targets, this.asked);
    let shift = 0;
    for (let boundary = 0; boundary < shifts.length; boundary++) {
      shift += targets[boundary] - areas[boundary];
      shifts[boundary] = boundary < owners ? targets[boundary] - areas[boundary] : shift;
    }
    // Each of several first patches borders on the first ring, and what one gives up another may need.
    for (let owner = 0; owners > 1 && owner < owners; owner++) {
      if (shifts[owner] >= 0) continue;
      this.handOver(owner, owner, owners);
      shifts[owner] = 0;
    }
    for (let boundary = shifts.length - 1; boundary >= 0; boundary--) {
      if (shifts[boundary] > 0) this.handOver(boundary, Math.max(owners, boundary + 1), boundary);
    }
    for (let boundary = 0; boundary < shifts.length; boundary++) {
      if (shifts[boundary] < 0) this.handOver(boundary, boundary, boundary + 1);
    }
    this.takeTargets();
  }

  private takeTargets(): void {
    const { areas, targets, ownedArea } = this;
    for (let patch = 0; patch < areas.length; patch++) areas[patch] = targets[patch];
    if (!ownedArea) return;
    let owned = 0;
    for (let owner = 0; owner < this.asked.length; owner++) owned += areas[owner];
    ownedArea[0] = owned;
  }

  private handOver(boundary: number, giver: number, receiver: number): void {
    const { areas, memory, averaged, kept } = this;
    const strip = Math.min(Math.abs(this.shifts[boundary]), areas[giver]);
    if (strip <= 0) return;
    const share = strip / (areas[receiver] + strip);
    for (let i = 0; i < averaged.length; i += 2) {
      const first = averaged[i];
      const distance = averaged[i + 1];
      const to = first + receiver * distance;
      memory[to] += share * (memory[first + giver * distance] - memory[to]);
    }
    if (areas[receiver] === 0) {
      for (const pairs of [averaged, kept])
        for (let i = 0; i < pairs.length; i += 2)
          memory[pairs[i] + receiver * pairs[i + 1]] = memory[pairs[i] + giver * pairs[i + 1]];
    }
    areas[giver] -= strip;
    areas[receiver] += strip;
  }
}
