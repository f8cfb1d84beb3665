import { wordsOf } from "@parkland/coupler";

export const en = {
  owner: "management",
} as const;

export const { say, notice } = wordsOf(en);
