import { formatDate, type Simulation } from "@parkland/coupler";
import type * as q from "@parkland/quantities";
import { Fault } from "./finding.ts";
import { GRANTS } from "./stand-ins/answers.ts";

/** In mm or kg/ha. */
const ROUNDING = 1e-9;
const CLAIM_OF = new Map<string, string>(GRANTS.map(({ grant, claim }) => [grant.name, claim.name]));

interface Bounded {
  readonly label: string;
  readonly values: Float64Array;
  readonly claim?: Float64Array;
}

/** The component's stocks, and its grants with the claims that they answer. */
function boundedValues({ plan, layout }: Simulation, component: q.Component): Bounded[] {
  const stocks = plan.parts
    .filter((part) => part.component === component)
    .flatMap((part) => Object.entries(layout.state(part)))
    .flatMap(([name, { values }]) => (component.state[name].stock ? { label: `the stock ${name}`, values } : []));
  const grants = plan.channels.flatMap((channel) => {
    const { writer, quantity, member, key } = channel;
    if (writer?.part.component !== component || !CLAIM_OF.has(quantity.name)) return [];
    const claim = writer.reads
      .flatMap((read) => read.channels)
      .find((read) => read.quantity.name === CLAIM_OF.get(quantity.name) && read.member === member);
    const values = layout.channel(channel).values;
    // A slow step answers the sum of many days' claims.
    return { label: key, values, claim: claim && !writer.timesPerYear ? layout.channel(claim).values : undefined };
  });
  return [...stocks, ...grants];
}

/** Returns a check of the day just simulated: books can close on a debt, or on a grant that nobody asked for. */
export function watchBounds(simulation: Simulation, component: q.Component): () => void {
  const bounded = boundedValues(simulation, component);
  return () => {
    for (const { label, values, claim } of bounded) {
      const i = values.findIndex((value, i) => value < -ROUNDING || value > (claim?.[i] ?? Infinity) + ROUNDING);
      if (i < 0) continue;
      const bound = values[i] < 0 ? "below 0" : `above the claim of ${claim?.[i]}`;
      throw new Fault("bounds", `On ${formatDate(simulation.clock)}, ${label} is ${values[i]} at [${i}], ${bound}.`);
    }
  };
}
