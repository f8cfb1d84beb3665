import type { Space } from "./component.ts";
import { WiringError } from "./errors.ts";
import type { Layout } from "./layout.ts";
import { sizeOf } from "./memory.ts";
import { label, type Part, type Plan } from "./plan.ts";
import { asLink, type Link } from "./quantity.ts";

type Port = Float64Array | Float64Array[];

function isSame(a: Port, b: Port): boolean {
  return (
    a === b || (Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((copy, i) => copy === b[i]))
  );
}

/** Each port of any step, once. */
function declaredPorts({ steps }: Part["component"]): [port: string, link: Link][] {
  const links = new Map<string, Link>();
  for (const { reads = {}, writes = {} } of Object.values(steps)) {
    for (const port in reads) links.set(port, asLink(reads[port]));
    for (const port in writes) links.set(port, asLink(writes[port]));
  }
  return [...links];
}

/** The `ports` and `linked` of a component's context. */
export function bindPorts(part: Part, plan: Plan, layout: Layout, space: Space) {
  const ports = new Map<string, Port>();
  const linked = new Map<string, boolean>();
  for (const task of plan.tasks) {
    if (task.part !== part) continue;
    for (const binding of [...task.reads, ...task.writes]) {
      const isRead = task.reads.includes(binding);
      const { port, link, channels } = binding;
      const buffers = channels.map(
        (channel) => (isRead ? layout.port(task, binding, channel) : layout.channel(channel)).values,
      );
      const bound = link.each ? buffers : buffers[0];
      if (!isSame(bound, ports.get(port) ?? bound)) {
        throw new WiringError(
          `${label(part)} uses the port name "${port}" for two different things. Rename one of them.`,
        );
      }
      ports.set(port, bound);
      linked.set(
        port,
        channels.some(({ writer, readers }) => (isRead ? writer !== undefined : readers.length > 0)),
      );
    }
  }

  // Steps that were left out still find their ports in `create`, as buffers that lead nowhere.
  const declared = declaredPorts(part.component);
  const portEntries = declared.map(([port, { each, quantity }]): [string, Port] => [
    port,
    ports.get(port) ?? (each ? [] : new Float64Array(sizeOf(quantity, space)).fill(quantity.otherwise ?? 0)),
  ]);
  return {
    ports: Object.fromEntries(portEntries),
    linked: Object.fromEntries(declared.map(([port]) => [port, linked.get(port) ?? false])),
  };
}
