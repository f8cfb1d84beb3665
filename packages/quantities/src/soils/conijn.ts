import type { NamedSoil } from "../site.ts";

export const lisaG: NamedSoil = {
  id: "lisa-g",
  description: "Sandy topsoil over loam, Mali. Printed in Conijn (1995, 3.7.4), except saturation, which is estimated.",
  horizons: [
    { bottom: 0.3, airDry: 0.017, wiltingPoint: 0.052, fieldCapacity: 0.126, saturation: 0.4 },
    { bottom: 8, airDry: 0.021, wiltingPoint: 0.064, fieldCapacity: 0.211, saturation: 0.4 },
  ],
};
