import { wordsOf } from "@parkland/coupler";

export const en = {
  owner: "grass",
} as const;

export const { say, notice } = wordsOf(en);
