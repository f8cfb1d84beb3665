export const fr = {
  owner: "experiments",
  messages: {},
};
