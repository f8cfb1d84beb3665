import { wordsOf } from "@parkland/coupler";

export const en = {
  owner: "crop",
} as const;

export const { say, notice } = wordsOf(en);
