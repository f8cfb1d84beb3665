import { names, texts } from "./fr-declared.ts";

export const fr = {
  owner: "grass",
  messages: {},
  names,
  texts,
};
