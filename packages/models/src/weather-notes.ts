import { type Message, type Period, PLAIN_ENGLISH, sentenceOf } from "@parkland/coupler";
import type { WeatherSeries } from "@parkland/quantities";

const COUNT_OF_DAYS = /\b\d[\d,]* days?\b/g;
/** The values of a note that `notedDays` marks, in its order. */
const COUNTS = ["days", "otherDays"];

function recounted(note: Message, counts: readonly number[]): Message {
  // A series that a program made itself may have only sentences.
  const days = counts.map((count) => `${count} ${count === 1 ? "day" : "days"}`);
  const message = note.message.replace(COUNT_OF_DAYS, (whole) => days.shift() ?? whole);
  if (!note.entry) return { message };
  const values = { ...note.values, ...Object.fromEntries(counts.map((count, i) => [COUNTS[i], count])) };
  return { ...note, values, message: sentenceOf({ ...note, values, message }, PLAIN_ENGLISH) };
}

/** The reader's notes, with their days counted within a run. One about other days only is left out. */
export function codedNotesWithin(
  { notes = [], codedNotes = [], notedDays = {}, first }: WeatherSeries,
  period: Period,
): Message[] {
  return notes.flatMap((message) => {
    const note = codedNotes.find((coded) => coded.message === message) ?? { message };
    if (!Object.hasOwn(notedDays, message)) return note;
    const counts = notedDays[message].map((marks) =>
      marks.subarray(Math.max(0, period.first - first), period.last - first + 1).reduce((sum, mark) => sum + mark, 0),
    );
    return counts.some(Boolean) ? recounted(note, counts) : [];
  });
}
