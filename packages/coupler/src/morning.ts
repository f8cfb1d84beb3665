import type { Layout } from "./layout.ts";

/** Sets back the outputs that start each day afresh, to what they held when the components had been created. */
export class Morning {
  private readonly memory: Float64Array;
  private readonly together: Float64Array;
  private readonly scattered: Int32Array;
  private readonly scatteredValues: Float64Array;

  constructor({ memory, cleared, clearedApart }: Layout) {
    this.memory = memory;
    this.together = cleared.slice();
    this.scattered = clearedApart;
    this.scatteredValues = Float64Array.from(clearedApart, (at) => memory[at]);
  }

  clear(): void {
    const { memory, together, scattered, scatteredValues } = this;
    if (together.length > 0) memory.set(together);
    for (let i = 0; i < scattered.length; i++) memory[scattered[i]] = scatteredValues[i];
  }
}
