// The one definition of a carrying capacity, for sweeps and for the question "How many animals?".

/** The share of the years in which a herd may lose weight: one in five. */
export const ACCEPTED_RISK = 0.2;
/** A herd starves if this share of the animals, in %, dies in one year. */
const STARVATION = 10;
/** TLU/ha. No search goes lower. */
const LOWEST_RATE = 0.01;
const FIGURES = 2;

/** The years at one stocking rate. */
export interface Stocking {
  readonly rate: number;
  /** Of each year with animals. */
  readonly gains: readonly number[];
  /** Of each year, in % of the animals stocked. */
  readonly deaths: readonly number[];
}

export const losingYears = ({ gains }: Stocking) => gains.filter((gain) => gain < 0).length;
export const worstDeaths = ({ deaths }: Stocking) => deaths.reduce((most, share) => Math.max(most, share), 0);

/** Why the land does not carry a herd, or undefined if it does. */
export function shortfallOf(stocking: Stocking): "unknown" | "starves" | "loses" | undefined {
  const { length } = stocking.gains;
  if (length === 0) return "unknown";
  if (worstDeaths(stocking) >= STARVATION) return "starves";
  return losingYears(stocking) > ACCEPTED_RISK * length ? "loses" : undefined;
}

/** Of rising rates, the last before the first that the land does not carry, and that one. */
export function limitOf<Trial extends Stocking>(trials: readonly Trial[]): { carried?: Trial; next?: Trial } {
  const first = trials.findIndex(shortfallOf);
  return first < 0 ? { carried: trials.at(-1) } : { carried: trials[first - 1], next: trials[first] };
}

/** The rate to try next, until the capacity is known to two figures. */
export function rateToTry(trials: readonly Stocking[]): number | undefined {
  const { carried, next } = limitOf(trials);
  if (!next || shortfallOf(next) === "unknown") return undefined;
  if (!carried) return next.rate > LOWEST_RATE ? LOWEST_RATE : undefined;
  const middle = Number(((carried.rate + next.rate) / 2).toPrecision(FIGURES));
  return carried.rate < middle && middle < next.rate ? middle : undefined;
}
