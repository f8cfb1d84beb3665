import { wordsOf } from "@parkland/coupler";

export const en = {
  owner: "processes",
} as const;

export const { say, notice } = wordsOf(en);
