import { names, texts } from "./fr-declared.ts";

export const fr = {
  owner: "soil-nutrients",
  messages: {},
  names,
  texts,
};
