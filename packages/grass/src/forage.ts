import { defineQuantity, type Space, type StepPorts } from "@parkland/coupler";
import { grassShoot, grassShootNitrogen } from "@parkland/quantities";

const PERCENT = 100;
/** Cattle keep their weight on feed with more nitrogen than this (WNDYNAM, 2.3.1). */
const MAINTENANCE_NITROGEN_PERCENT = 1;

const grassNitrogenPercent = defineQuantity({
  name: "grassNitrogenPercent",
  description: "Nitrogen concentration of the living grass shoots; 0 when there are none",
  unit: "%",
  shape: "field",
  kind: "state",
  report: {
    daily: "grassNitrogenPercent",
    labels: {
      grassNitrogenPercent: "Nitrogen content of grass",
      grassPeakNitrogenPercent: "Nitrogen content at peak",
      forageNitrogenPercent: "Nitrogen content of forage",
    },
    yearly: {
      grassPeakNitrogenPercent: {
        divide: "grassPeakShootNitrogen",
        by: "grassPeakShoot",
        scale: PERCENT,
        description: "Nitrogen concentration of the grass shoots at their peak",
      },
      forageNitrogenPercent: {
        divide: "forageNitrogen",
        by: "forage",
        scale: PERCENT,
        description: "Nitrogen concentration of the forage taken; 0 when none was",
      },
    },
    charts: [
      { title: "Forage quality", about: "Nitrogen in the living shoots", place: 140, label: "Grass", colour: "green" },
    ],
  },
});

const goodForage = defineQuantity({
  name: "goodForage",
  description: "Days on which the shoots of a grass that is not dormant hold more than 1% nitrogen",
  unit: "d/d",
  shape: "field",
  kind: "flux",
  report: { yearly: { goodForageDays: "sum" }, labels: { goodForageDays: "Days of good forage" } },
});

/** The ports with which a grass reports its shoots and their value as feed. Spread them into its last step. */
export const forageStep = {
  writes: { shoot: grassShoot, shootNitrogen: grassShootNitrogen, nitrogenPercent: grassNitrogenPercent, goodForage },
};

/** Judges the shoots of the whole field, once `shoot` and `shootNitrogen` have been written for every patch. */
export function reportForageQuality(
  ports: StepPorts<typeof forageStep>,
  { patches, areas }: Space,
  isDormant = false,
): void {
  let shoot = 0;
  let nitrogen = 0;
  for (let patch = 0; patch < patches; patch++) {
    shoot += areas[patch] * ports.shoot[patch];
    nitrogen += areas[patch] * ports.shootNitrogen[patch];
  }
  const percent = shoot > 0 ? (PERCENT * nitrogen) / shoot : 0;
  ports.nitrogenPercent[0] = percent;
  ports.goodForage[0] = !isDormant && percent > MAINTENANCE_NITROGEN_PERCENT ? 1 : 0;
}
