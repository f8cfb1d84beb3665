import { wordsOf } from "@parkland/coupler";

export const en = {
  owner: "weather",
  names: {
    constant: "Constant demand",
    fao56: "FAO-56 Penman–Monteith",
    generator: "Generated weather",
    monthly: "Monthly means",
    pan: "Evaporation pan",
    records: "Daily records",
    estimate: "Estimate what is lacking",
    repeat: "Repeat the records",
    dmy: "day, month, year",
    mdy: "month, day, year",
    ymd: "year, month, day",
  },
} as const;

export const { say, notice } = wordsOf(en);
