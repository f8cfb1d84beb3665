import { wordsOf } from "@parkland/coupler";

export const en = {
  owner: "livestock",
} as const;

export const { say, notice } = wordsOf(en);
