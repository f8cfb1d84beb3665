import type { Measurement } from "@parkland/quantities";
import { plainText } from "../table/text.ts";

/** Takes a value to the plain unit: `(value + offset) * factor`. */
export interface Unit {
  readonly name?: string;
  readonly factor: number;
  readonly offset?: number;
  /** Rain, radiation or sunshine per unit of time, of which a day takes the mean and not the sum. */
  readonly isRate?: boolean;
  /** Sunshine as a share of the hours of daylight. */
  readonly isRelative?: boolean;
}

type Spellings = readonly (readonly [name: string, spellings: RegExp, unit: Unit])[];

const TEMPERATURE: Spellings = [
  ["°C", /^(o|deg|degrees?|degres?)?(c|celsius|celcius|centigrade)$|^(deg|degrees?|degres?)$/, { factor: 1 }],
  ["°F", /^(o|deg|degrees?)?(f|fahrenheit)$/, { factor: 5 / 9, offset: -32 }],
  ["K", /^(deg)?(k|kelvin)$/, { factor: 1, offset: -273.15 }],
];
const PRESSURE: Spellings = [
  ["kPa", /^kpa$/, { factor: 1 }],
  ["hPa", /^(hpa|mb|mbar|millibars?)$/, { factor: 0.1 }],
  ["Pa", /^pa$/, { factor: 0.001 }],
  ["mmHg", /^mmhg$/, { factor: 0.133322 }],
];
const HUMIDITY: Spellings = [
  ["%", /^(%|%rh|%hr|pct|percent|pourcent)$/, { factor: 1 }],
  ["fraction", /^(fraction|01)$/, { factor: 100 }],
];

const UNITS: Readonly<Record<Measurement, Spellings>> = {
  rain: [
    ["mm", /^(mm|millimet(er|re)s?|kgm2|lm2)$/, { factor: 1 }],
    ["cm", /^cm$/, { factor: 10 }],
    ["m", /^m$/, { factor: 1000 }],
    ["inch", /^(in|inch|inches|pouces?)$/, { factor: 25.4 }],
    ["kg/m²/s", /^(kgm2s1?|mms1?)$/, { factor: 86_400, isRate: true }],
  ],
  radiation: [
    ["MJ/m²", /^mj(m2)?$/, { factor: 1 }],
    ["kJ/m²", /^kj(m2)?$/, { factor: 1e-3 }],
    ["J/m²", /^jm2$/, { factor: 1e-6 }],
    ["J/cm²", /^j(oules?)?cm2$/, { factor: 0.01 }],
    ["W/m²", /^w(atts?)?m2$/, { factor: 0.0864, isRate: true }],
    ["kWh/m²", /^kwhr?(m2)?$/, { factor: 3.6 }],
    ["Wh/m²", /^whr?m2$/, { factor: 0.0036 }],
    ["cal/cm²", /^(calcm2|ly|langleys?)$/, { factor: 0.041868 }],
  ],
  sunshine: [
    ["h", /^(h|hrs?|hours?|heures?)$/, { factor: 1 }],
    ["min", /^(min|mn|minutes?)$/, { factor: 1 / 60 }],
    ["s", /^(s|sec|seconds?)$/, { factor: 1 / 3600 }],
    ["%", /^(%|percent)$/, { factor: 0.01, isRelative: true }],
    ["fraction", /^fraction$/, { factor: 1, isRelative: true }],
  ],
  wind: [
    ["m/s", /^(m(s|sec|ps)1?)$/, { factor: 1 }],
    ["km/h", /^(km(h|hr|hour|ph)1?|kph)$/, { factor: 1 / 3.6 }],
    ["km/d", /^km((d|day|j|jour)1?)?$/, { factor: 1 / 86.4 }],
    ["knots", /^(kn|kts?|knots?|n(oe|œ)uds?)$/, { factor: 1852 / 3600 }],
    ["mph", /^mph$/, { factor: 0.44704 }],
  ],
  tmin: TEMPERATURE,
  tmax: TEMPERATURE,
  temperature: TEMPERATURE,
  dewPoint: TEMPERATURE,
  vapourPressure: PRESSURE,
  vapourDeficit: PRESSURE,
  humidity: HUMIDITY,
  humidityMax: HUMIDITY,
  humidityMin: HUMIDITY,
};

const PER_TIME: readonly (readonly [spellings: RegExp, timesADay: number])[] = [
  [/(d|day|j|jour)1?$/, 1],
  [/(h|hr|hour)1?$/, 24],
];
const TENTHS = /^[\s([]*(0[.,]1|1\/10(e|eme)?\b|tenths?( of)?|dixiemes?( de)?)/;

/** The measurements that add up over a day. */
export const isAmount = (measurement: Measurement) => ["rain", "radiation", "sunshine"].includes(measurement);

export const isMeasurement = (role: string | undefined): role is Measurement =>
  role !== undefined && Object.hasOwn(UNITS, role);

export const unitNames = (measurement: Measurement) => UNITS[measurement].map(([name]) => name);

/** Understands a unit however it is spelt: MJ/m²/d, MJ m-2 day-1, 0.1 mm. */
export function parseUnit(measurement: Measurement, text: string): Unit | undefined {
  const plain = plainText(text);
  const key = plain.replace(TENTHS, "").replace(/\b(per|par)\b|[^\p{L}\d%]/gu, "");
  const find = (spelling: string): Unit | undefined => {
    const found = UNITS[measurement].find(([, spellings]) => spellings.test(spelling));
    return found && { name: found[0], ...found[2] };
  };
  let unit = find(key);
  for (const [perTime, timesADay] of isAmount(measurement) ? PER_TIME : []) {
    const amount = unit ? undefined : find(key.replace(perTime, ""));
    if (amount)
      unit = {
        ...amount,
        name: timesADay > 1 ? `${amount.name}/h` : amount.name,
        factor: amount.factor * (amount.isRate ? 1 : timesADay),
        isRate: true,
      };
  }
  if (!unit || !TENTHS.test(plain)) return unit;
  return { ...unit, name: `0.1 ${unit.name}`, factor: unit.factor / 10, offset: (unit.offset ?? 0) * 10 };
}

/** Rounding takes off the noise of binary fractions, so that 3 tenths of a mm equal 0.3 mm. */
export function convert(value: number, { factor, offset = 0 }: Unit): number {
  return factor === 1 && offset === 0 ? value : Math.round((value + offset) * factor * 1e9) / 1e9;
}
