import { wordsOf } from "@parkland/coupler";

export const en = {
  owner: "soil-nutrients",
  names: {
    "ageing-pools": "Ageing organic matter",
    "four-pool": "Four pools of organic matter",
    "fresh-residue": "Fresh residues",
  },
} as const;

export const { say, notice } = wordsOf(en);
