export const fr = {
  owner: "processes",
  messages: {},
};
