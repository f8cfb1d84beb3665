import { wordsOf } from "../messages/catalogue.ts";

export const en = {
  owner: "coupler",
  messages: {
    // What stands around another message
    speaker: "{name}: ",
    setting: "<path>{path}</path> ",
    "on-days": " ({days, plural, one {on} other {# days, first on}} <date>{first}</date>)",
    stopped: "On <date>{date}</date>, {component} stopped the run: ",
    sequel: " {text}",

    text: "<label>{text}</label>",

    // What reads on from a setting's name
    "wrong-value": "{rule}, but is {given}.",
    "missing-value": "{rule}, but is missing.",
    "invalid-value": "is not valid: {problem}",
    "must-be-number":
      "must be a {whole, select, true {whole } other {}}number from {min} to {max}{hasUnit, select, true { (<unit>{unit}</unit>)} other {}}",
    "must-be-any-number": "must be a number",
    "must-be-list": "must be a list of numbers, such as [1, 2, 3]",
    "must-be-table": "must be a list of [x, y] pairs, such as [[0, 1], [10, 0.5]]",
    "must-rise": "must have rising x values",
    "must-be-one-of": "must be one of {options}",
    "must-be-switch": "must be true or false",
    "unknown-key": "is not known. {suggestion}",
    "source-symbol": 'is the source\'s symbol. Write "{meant}".',
    "did-you-mean": 'Did you mean "{nearest}"?',
    "no-choices": "There is none to choose from.",
    "choose-from": "Choose from {choices}{more, plural, =0 {} other { and # more}}.",
  },
} as const;

export const { say, notice } = wordsOf(en);
