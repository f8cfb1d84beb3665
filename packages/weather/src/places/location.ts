import { SettingError, suggestion } from "@parkland/coupler";
import { say } from "../words/en.ts";
import { nearestPlace, type Place, placeNamed, places } from "./index.ts";

const PATH = ["site", "place"];
const COORDINATES = /^\s*([+-]?\d+(?:\.\d+)?)\s*,\s*([+-]?\d+(?:\.\d+)?)\s*$/;

export interface Location {
  readonly place: Place;
  /** The place's, or the one given with coordinates. */
  readonly latitude: number;
  /** km from those coordinates. */
  readonly distance?: number;
}

/** What a value of `site.place` stands for. */
export function findLocation(given: unknown): Location | undefined {
  if (given === undefined || given === null || given === "none") return undefined;
  const place = placeNamed(given);
  if (place) return { place, latitude: place.latitude };
  const text = String(given);
  const [latitude, longitude] = COORDINATES.exec(text)?.slice(1).map(Number) ?? [];
  if (Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180) return { ...nearestPlace(latitude, longitude), latitude };
  if (/\d/.test(text) || typeof given !== "string")
    throw new SettingError(PATH, say("not-a-location", { given: JSON.stringify(given) }));
  const plain = text
    .normalize("NFD")
    .replace(/[\p{M}']/gu, "")
    .trim()
    .replaceAll(" ", "-")
    .toLowerCase();
  const ids = places().map(({ id }) => id);
  const guess = suggestion(plain, ids);
  const nearest = guess.values?.nearest ?? null;
  throw new SettingError(
    PATH,
    say("unknown-site", { given: text, isNear: nearest !== null, guess }, { "site.place": nearest }),
  );
}
