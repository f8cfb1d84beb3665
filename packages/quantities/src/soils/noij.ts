import type { NamedSoil } from "../site.ts";

export const tai: NamedSoil = {
  id: "tai",
  description:
    "Loamy sand under the Taï forest, Côte d'Ivoire. Printed in Noij et al. (1993, Table III.2), as their estimates.",
  horizons: [{ bottom: 1, airDry: 0.04, wiltingPoint: 0.05, fieldCapacity: 0.25, saturation: 0.4 }],
};
