// What a program joins to one field: readers for what it watches, writers for what it drives, and its orders.
import { asLink, type Inlet, type Instance, type Quantity, readerOf, WiringError } from "@parkland/coupler";
import { events, Orders } from "@parkland/management";
import type { Environment } from "@parkland/quantities";
import type { Attach } from "../resolve.ts";
import { say } from "../words/en.ts";

type Part = Instance<Environment>;

/** The weather leaves to streams the variables that they write. Its own values of those then lead nowhere. */
function givingWay(instance: Part, driven: ReadonlySet<string>): Part {
  const { component } = instance;
  if (component.slot !== "weather") return instance;
  const steps = Object.entries(component.steps).map(([name, step]) => {
    const writes = Object.entries(step.writes ?? {}).map(([port, use]) => {
      const { flow: _flow, report: _report, ...quantity } = asLink(use).quantity;
      return [port, driven.has(quantity.name) ? { ...quantity, name: `${quantity.name}Replaced` } : use];
    });
    return [name, { ...step, writes: Object.fromEntries(writes) }];
  });
  return { ...instance, component: { ...component, steps: Object.fromEntries(steps) } };
}

function takingOrders(instances: readonly Part[], { component }: Orders): Part[] {
  const present = instances.find((instance) => instance.component.slot === "management");
  if (present && present.component !== events)
    throw new WiringError(say("stream-needs-events", { id: present.component.id }));
  return [...instances.filter((instance) => instance !== present), { ...present, component }];
}

export class Attachments {
  readonly watched = new Set<Quantity>();
  readonly inlets: Inlet[] = [];
  orders: Orders | undefined;

  takeOrders(): Orders {
    this.orders ??= new Orders();
    return this.orders;
  }

  readonly attach: Attach = (instances) => {
    const driven = new Set(this.inlets.map(({ quantity }) => quantity.name));
    const own = instances.map((instance) => givingWay(instance, driven));
    return [
      ...(this.orders ? takingOrders(own, this.orders) : own),
      ...this.inlets.map(({ instance }) => instance),
      ...(this.watched.size > 0 ? [readerOf("watchers_out", [...this.watched])] : []),
    ];
  };
}
