import { wordsOf } from "@parkland/coupler";

export const en = {
  owner: "experiments",
} as const;

export const { say, notice } = wordsOf(en);
