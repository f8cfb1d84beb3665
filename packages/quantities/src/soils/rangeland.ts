import type { NamedSoil } from "../site.ts";
import { waterByTexture } from "./texture.ts";

export const nionoSand: NamedSoil = {
  id: "niono-sand",
  description:
    "The three horizons of the SAHEL listing, for Niono, Mali. Printed in van Keulen et al. (1986), except saturation, which is estimated.",
  horizons: [
    { bottom: 0.15, airDry: 0.025, wiltingPoint: 0.075, fieldCapacity: 0.225, saturation: 0.4 },
    { bottom: 1.2, airDry: 0.018, wiltingPoint: 0.055, fieldCapacity: 0.145, saturation: 0.4 },
    { bottom: 3, airDry: 0.009, wiltingPoint: 0.028, fieldCapacity: 0.09, saturation: 0.4 },
  ],
};

const loam = waterByTexture(55, 15, 1.4);
const asPrinted = (content: number) => Number(content.toFixed(2));

export const nionoLoam: NamedSoil = {
  id: "niono-loam",
  description:
    "The typical Sahelian loam of WNDYNAM: 55% sand, 15% clay, 1.4 g/cm³. Printed there, except saturation, which is estimated.",
  horizons: [
    {
      bottom: 4,
      airDry: asPrinted(loam.wiltingPoint) / 3,
      wiltingPoint: asPrinted(loam.wiltingPoint),
      fieldCapacity: asPrinted(loam.fieldCapacity),
      saturation: 0.4,
    },
  ],
};
