import { wordsOf } from "@parkland/coupler";
import { data } from "./en/data.ts";
import { files } from "./en/files.ts";
import { cautions, doubts, notes, serious } from "./en/notices.ts";
import { untranslated } from "./en/terminal.ts";
import { weather } from "./en/weather.ts";

export const en = {
  owner: "formats",
  notes,
  cautions,
  serious,
  messages: { ...files, ...weather, ...doubts, ...data },
  untranslated,
} as const;

export const { say, notice } = wordsOf(en);
