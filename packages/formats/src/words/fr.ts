export const fr = {
  owner: "formats",
  messages: {},
};
