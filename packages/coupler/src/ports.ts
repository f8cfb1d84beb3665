import type { Space } from "./component.ts";
import { WiringError } from "./errors.ts";
import type { Layout } from "./layout.ts";
import { byName, sizeOf } from "./memory.ts";
import { named, type Part, type Plan } from "./plan.ts";
import { asLink, type Link } from "./quantity.ts";
import { oncePerShape } from "./shape.ts";
import { say } from "./words/en.ts";

interface Port {
  readonly name: string;
  readonly link: Link;
  /** The numbers of its blocks in the memory. Undefined if only steps that were left out have it. */
  readonly blocks?: readonly number[];
  readonly isLinked: boolean;
}

/** Each port of any step, once. */
function findPorts(part: Part, plan: Plan, layout: Layout): Port[] {
  const ports = new Map<string, Port>();
  for (const { reads = {}, writes = {} } of Object.values(part.component.steps)) {
    for (const [name, use] of [...Object.entries(reads), ...Object.entries(writes)])
      ports.set(name, { name, link: asLink(use), blocks: undefined, isLinked: false });
  }
  for (const task of plan.tasks) {
    if (task.part !== part) continue;
    for (const binding of [...task.reads, ...task.writes]) {
      const { port: name, link, channels } = binding;
      const known = ports.get(name);
      if (!known) continue;
      const isRead = task.reads.includes(binding);
      const blocks = channels.map(
        (channel) => (isRead ? layout.port(task, binding, channel) : layout.channel(channel)).number,
      );
      if (known.blocks && (known.blocks.join() !== blocks.join() || !known.link.each !== !link.each)) {
        throw new WiringError(say("port-used-twice", { part: named(part), name }));
      }
      const isLinked = channels.some(({ writer, readers }) => (isRead ? writer !== undefined : readers.length > 0));
      ports.set(name, { name, link, blocks, isLinked });
    }
  }
  return [...ports.values()];
}

/** The `ports` and `linked` of a component's context. */
export function bindPorts(part: Part, plan: Plan, layout: Layout, space: Space) {
  const { found, linked } = oncePerShape(plan, `ports of ${part.name}`, () => {
    const found = findPorts(part, plan, layout);
    return { found, linked: Object.freeze(Object.fromEntries(found.map(({ name, isLinked }) => [name, isLinked]))) };
  });
  const valuesOf = (block: number) => layout.blocks[block].values;
  function bufferOf({ link: { each, quantity }, blocks }: Port): Float64Array | Float64Array[] {
    // `map` would give another kind of array once V8 has optimised it, and every step would be compiled anew.
    if (each) return Array.from(blocks ?? [], valuesOf);
    // Steps that were left out still find their ports in `create`, as buffers that lead nowhere.
    return blocks ? valuesOf(blocks[0]) : new Float64Array(sizeOf(quantity, space)).fill(quantity.otherwise ?? 0);
  }
  return { ports: byName(found.map((port) => [port.name, bufferOf(port)])), linked };
}
