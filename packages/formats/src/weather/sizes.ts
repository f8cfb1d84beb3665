// How large each variable is, in any climate where plants grow. The bounds are estimates, set wide.
import { meanOf } from "@parkland/numerics";
import { fao } from "@parkland/processes";
import type { Measurement } from "@parkland/quantities";

type Band = readonly [low: number, high: number];

/** The days that have a value, in the plain unit, with what else is known of each. */
export interface Sample {
  readonly values: Float64Array;
  /** At the top of the atmosphere, in MJ/m²/d. */
  readonly extraterrestrial?: Float64Array;
  readonly tmax?: Float64Array;
  /** The file has no decimals. */
  readonly isWhole: boolean;
  readonly isRelative: boolean;
}

export interface Size {
  readonly size: number;
  /** Outside this the unit is in doubt. */
  readonly credible: Band;
  /** Of several other units that would be credible, one that lands here is the likely one. */
  readonly usual: Band;
}

interface Gauge {
  readonly plain: string;
  /** The likeliest first. Tenths are tried only for whole numbers. */
  readonly others: readonly string[];
  measure(sample: Sample): Size;
}

export const DAYS_OF_A_SEASON = 120;
export const DAYS_TO_JUDGE_A_CLIMATE = 20;
const DAYS_OF_A_YEAR = 300;
const FEWEST_WET_DAYS = 10;
/** mm a year. Few places have more, and those with less have it in showers, not in many tiny amounts. */
const YEARLY_RAIN = { wettest: 6000, dry: 150 };
/** MJ/m²/d at the top of the atmosphere. Below this the sun is too low to judge by. */
export const LOW_SUN = 5;

/** The value that one day in twenty exceeds. */
const high = (values: Float64Array) => values.toSorted()[Math.floor(0.95 * (values.length - 1))];

/** Half of the rain falls on days wetter than this. Unlike the total, that varies little between climates. */
function rainSize({ values, isWhole }: Sample): Size {
  const wet = values.filter((rain) => rain > 0).sort();
  let rest = (meanOf(wet) * wet.length) / 2;
  const size = wet.find((rain) => {
    rest -= rain;
    return rest <= 0;
  });
  const usual = [4, 50] as const;
  if (size === undefined || wet.length < FEWEST_WET_DAYS) return { size: size ?? 0, credible: [0, 2000], usual };
  const yearly = meanOf(values) * 365;
  const lowest = yearly > YEARLY_RAIN.dry ? 0 : values.length >= DAYS_OF_A_SEASON ? 2.5 : 0.1;
  const isDeluge = values.length >= DAYS_OF_A_YEAR && yearly > YEARLY_RAIN.wettest;
  return { size, credible: [lowest, isDeluge ? 0 : isWhole ? 55 : 90], usual };
}

/** Everywhere, the clearest days let through about three quarters of the sun, and in summer bring some 27 MJ/m². */
function radiationSize({ values, extraterrestrial: top }: Sample): Size {
  const shares = top && values.map((value, i) => value / top[i]).filter((share, i) => share > 0 && top[i] > LOW_SUN);
  // A wrong latitude is no wrong unit, so the ceiling is the same for every place.
  if (shares && shares.length >= DAYS_TO_JUDGE_A_CLIMATE && high(values) < 45)
    return { size: high(shares), credible: [0.27, Infinity], usual: [0.5, 1] };
  const lowest = values.length >= DAYS_OF_A_YEAR ? 11 : 0.3;
  return { size: high(values.filter((value) => value > 0)), credible: [lowest, 45], usual: [17, 35] };
}

/** Air holds no more vapour, and lacks no more, than saturates it on the afternoon. */
const pressure = (credible: Band, usual: Band): Gauge => ({
  plain: "kPa",
  others: ["hPa", "Pa", "0.1hPa", "mmHg"],
  measure: ({ values, tmax }) => {
    const saturated = tmax ? meanOf(tmax.filter((value) => value > -60).map(fao.saturation)) : Number.NaN;
    const ceiling = Math.min(credible[1], 1.1 * saturated || Infinity);
    return { size: meanOf(values.filter((value) => value > 0)), credible: [credible[0], ceiling], usual };
  },
});

/** @param inAYear The least that is credible in records with a summer. */
const temperature = (credible: Band, usual: Band, inAYear = credible[0]): Gauge => ({
  plain: "C",
  others: ["0.1C", "K", "F"],
  measure: ({ values }) => ({
    size: high(values),
    credible: [values.length >= DAYS_OF_A_YEAR ? inAYear : credible[0], credible[1]],
    usual,
  }),
});

const humidity: Gauge = {
  plain: "%",
  others: ["fraction", "0.1%"],
  measure: ({ values }) => ({ size: high(values.filter((value) => value > 0)), credible: [3, 105], usual: [20, 101] }),
};

export const GAUGES: { readonly [M in Measurement]?: Gauge } = {
  rain: { plain: "mm", others: ["0.1mm", "inch", "cm", "m", "kg/m2/s", "mm/h", "m/h"], measure: rainSize },
  tmin: temperature([-50, 37], [5, 33]),
  tmax: temperature([-45, 52], [18, 48], 12),
  dewPoint: temperature([-55, 33], [5, 29]),
  radiation: {
    plain: "MJ/m2",
    others: ["kJ/m2", "J/m2", "W/m2", "J/cm2", "kWh/m2", "Wh/m2", "cal/cm2"],
    measure: radiationSize,
  },
  sunshine: {
    plain: "h",
    others: ["min", "s", "0.1h", "%", "fraction"],
    measure: ({ values, isRelative }) => ({
      size: high(values) * (isRelative ? 12 : 1),
      credible: [isRelative || values.length >= DAYS_OF_A_SEASON ? 2.2 : 0, isRelative ? 13 : 24],
      usual: [8, 17],
    }),
  },
  vapourPressure: pressure([0.03, 4.2], [0.4, 3.3]),
  vapourDeficit: pressure([0, 5.5], [0.1, 4.5]),
  humidity,
  humidityMax: humidity,
  humidityMin: humidity,
  wind: {
    plain: "m/s",
    others: ["km/h", "0.1m/s", "km/d", "knots", "mph"],
    measure: ({ values }) => ({
      size: meanOf(values.filter((speed) => speed > 0)),
      credible: [0.1, 6],
      usual: [1, 4.5],
    }),
  },
};
