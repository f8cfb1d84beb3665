import { messageOf, type Notice } from "@parkland/coupler";
import type { WeatherSeries } from "@parkland/quantities";
import { notice } from "../words/en.ts";

/** What was converted in some records, and what looks wrong about them. */
export const readingNotices = ({ notes = [], codedNotes = [], doubts = [] }: WeatherSeries): Notice[] => [
  ...notes.map((note) =>
    notice("weather-reading", { note: codedNotes.find(({ message }) => message === note) ?? note }),
  ),
  ...doubts.map(({ level = "caution", code = "doubtful-weather", ...said }) => ({ level, code, ...messageOf(said) })),
];
