import { wordsOf } from "@parkland/coupler";

export const en = {
  owner: "tree",
  names: {
    nere: "Néré",
    "acacia-senegal": "Gum acacia",
    balanites: "Desert date",
  },
} as const;

export const { say, notice } = wordsOf(en);
