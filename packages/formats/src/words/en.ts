import { wordsOf } from "@parkland/coupler";

export const en = {
  owner: "formats",
} as const;

export const { say, notice } = wordsOf(en);
