// The workbench's own refusals and findings. They are data, as the packages' are, since some come from the worker.
import { wordsOf } from "@parkland/coupler";

export const enMessages = {
  owner: "web",
  messages: {
    "give-scenario": "Give a scenario file.",
    "one-at-a-time":
      "Open one {kind, select, scenario {scenario file} soil {soil file} other {file of observations}} at a time.",
    "undated-table": "{name} needs a row of headings, with a column “year” or “date”.",
    "damaged-link": "It is damaged, perhaps cut short in a message. Ask for the whole link.",
    "too-deep": "The scenario is nested more than {levels} levels deep, which is the limit.",
    "awaits-files":
      "This scenario runs on weather files{count, plural, =0 {} other { ({files})}}. Drop them on this page.",
    "file-changed": "{name} has changed or moved since it was opened. Open it again.",
    unexpected: "Parkland failed unexpectedly ({error}). Please report this, with the link to this page.",
    suspect: "{problem}, on {count} of the days {examples}",
    "suspect.example": "({file}{line, plural, =0 {} other {, line #}}: <date>{day}</date>, {found})",
  },
} as const;

export const { say } = wordsOf(enMessages);
