import { names, texts } from "./fr-declared.ts";

export const fr = {
  owner: "tree",
  messages: {},
  names,
  texts,
};
