import { data } from "./fr/data.ts";
import { files } from "./fr/files.ts";
import { notices } from "./fr/notices.ts";
import { weather } from "./fr/weather.ts";

export const fr = {
  owner: "formats",
  messages: { ...notices, ...files, ...weather, ...data },
  names: {
    humidityMax: "Humidité maximale",
    humidityMin: "Humidité minimale",
    vapourDeficit: "Déficit de saturation",
    top: "Sommet",
    silt: "Limon",
    organicMatter: "Matière organique",
  },
};
