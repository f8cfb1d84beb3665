import { wordsOf } from "@parkland/coupler";

export const en = {
  owner: "charts",
} as const;

export const { say, notice } = wordsOf(en);
