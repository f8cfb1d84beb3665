import { charts } from "./fr-charts.ts";
import { report } from "./fr-report.ts";
import { settings } from "./fr-settings.ts";

export const fr = {
  owner: "charts",
  messages: {},
  names: {
    note: "Remarque",
    caution: "Mise en garde",
    serious: "Grave",
    period: "Période",
  },
  texts: { ...settings, ...charts, ...report },
};
