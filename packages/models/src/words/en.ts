import { wordsOf } from "@parkland/coupler";

export const en = {
  owner: "models",
  names: {
    recafs: "RECAFS: trees and grass",
    sahel: "Annual Sahelian pasture",
    ndynam: "NDYNAM: perennial grass with ample water",
    wndynam: "WNDYNAM: perennial grass",
    dynamite: "DYNAMITE: tropical forest",
    brolsma: "Brolsma: trees above a water table",
    spinUp: "Spin-up",
    place: "Site",
    from: "First day",
    to: "Last day",
  },
} as const;

export const { say, notice } = wordsOf(en);
