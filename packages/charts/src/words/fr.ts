import { experiments } from "../experiments/fr.ts";
import { charts } from "./fr-charts.ts";
import { report } from "./fr-report.ts";

export const fr = {
  owner: "charts",
  names: {
    note: "Remarque",
    caution: "Mise en garde",
    serious: "Grave",
    period: "Période",
    nitrogen: "Azote",
    potassium: "Potassium",
  },
  texts: { ...charts, ...report, ...experiments },
};
