import { wordsOf } from "@parkland/coupler";

export const en = {
  owner: "radiation",
  names: {
    "crown-rays": "Rays through crowns",
  },
} as const;

export const { say, notice } = wordsOf(en);
