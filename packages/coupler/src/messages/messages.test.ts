import { expect, test } from "vitest";
import {
  addWords,
  checkWords,
  InputError,
  PLAIN_ENGLISH,
  parameter,
  SettingError,
  saidBy,
  sentenceOf,
  templateIn,
  wordsOf,
} from "../index.ts";
import { define, start, step, toys } from "../toys.fixture.ts";

const en = {
  owner: "toy",
  cautions: {
    "dry.long":
      "{days, plural, one {a day} other {# days}} with {rain, number, 0.0} mm<cli> (--wet)</cli><page> (wet)</page>",
  },
  messages: {
    lacks: "lacks <and><name>{names}</name></and>: {why}",
    drift: "{up, number, +0.00} {near, number, 0.##} in <month>{month}</month>",
  },
};
const fr = {
  owner: "toy",
  messages: {
    "dry.long": "{days, plural, one {un jour} other {# jours}} à {rain, number, 0.0} mm",
    lacks: "manque de <and><name>{names}</name></and> : {why}",
    drift: "{up} {near} en <month>{month}</month>",
  },
};
const { say, notice } = wordsOf(en);
addWords("xx", [fr]);
const FRENCH = {
  language: "fr",
  template: (entry) => templateIn("xx", entry),
  figure: (digits) => digits.replace(".", ","),
  tags: { name: (name) => name.toUpperCase() },
  join: (items) => items.join(" et "),
};
const dry = notice("dry.long", { days: 3, rain: 0.26 }, { depth: 2 }, { "site.soil": "clay" });

test("a notice has the level and the code of its entry, its values and its remedies", () => {
  expect(dry).toMatchObject({
    level: "caution",
    code: "dry",
    message: "3 days with 0.3 mm (--wet)",
    values: { days: 3, rain: 0.26 },
  });
  expect(say("drift", { up: 1, near: 2.5, month: 8 }).message).toBe("+1.00 2.5 in August");
});

test("it is said anew in another language, with its lists and the messages within it, also after JSON", () => {
  const said = say("lacks", { names: ["a", "b", "c"], why: new InputError(dry) });
  expect(said.message).toBe("lacks a, b and c: 3 days with 0.3 mm (--wet)");
  expect(said.remedies).toEqual(dry.remedies);
  expect(sentenceOf(JSON.parse(JSON.stringify(said)), FRENCH)).toBe("manque de A et B et C : 3 jours à 0,3 mm");
});

test("a user's text is not taken for a blank or a tag, and a plain sentence stays as it is", () => {
  expect(say("lacks", { names: ["{x}"], why: "<page>'{'</page>" }).message).toBe("lacks {x}: <page>'{'</page>");
  expect(sentenceOf(saidBy("tree", { message: "Mind {this}" }), FRENCH)).toBe("tree: Mind {this}");
});

test("a refusal can quote a null, or an object that is no message", () => {
  expect(say("lacks", { names: [null], why: new URL("file:///a") }).message).toBe("lacks null: file:///a");
});

test("the number of a setting keeps its point in every language", () => {
  const voice = { ...FRENCH, template: () => "{rain} : <set>rain={rain}</set>" };
  expect(sentenceOf(dry, voice)).toBe("0,26 : rain=0.26");
});

test("a refusal has a code, values and remedies", () => {
  const error = new SettingError(["tree", "depth"], dry);
  expect(error).toMatchObject({ code: "dry", values: dry.values, remedies: dry.remedies });
  expect(sentenceOf(error, PLAIN_ENGLISH)).toBe(error.message);
});

const depth = parameter.number({ value: 1, unit: "m", range: [0, 9], from: "setting", description: "How deep" });
const well = define({
  id: "well",
  slot: "well",
  description: "A well",
  parameters: { depth },
  state: {},
  steps: { draw: {} },
  create: ({ notify }) => ({ draw: () => notify(dry) }),
});

test("a component's notice is signed and counted, and its own parameter gets its path", () => {
  const simulation = start([...toys, { component: well }]);
  for (let day = 0; day < 2; day++) step(simulation);
  const told = simulation.warnings.notices().find(({ code }) => code === "dry");
  expect(told.message).toMatch(/^well: 3 days with 0.3 mm \(--wet\) \(2 days, first on /);
  expect(told.remedies).toEqual([{ "well.depth": 2 }, { "site.soil": "clay" }]);
  expect(sentenceOf(told, PLAIN_ENGLISH)).toBe(told.message);
});

test("a notice passes through a wrapper that takes a level, a code and a sentence", () => {
  const create = ({ notify }) => well.create({ notify: (level, code, message) => notify(level, code, message) });
  const simulation = start([...toys, { component: { ...well, create } }]);
  step(simulation);
  expect(simulation.warnings.notices()).toContainEqual(expect.objectContaining({ level: "caution", code: "dry" }));
});

test("the check of a translation finds what lacks, what is left over, and wrong blanks", () => {
  const whole = { ...fr, names: { well: "Puits", depth: "Profondeur" }, texts: { "A well": "Un puits" } };
  const faultsOf = (changes) => checkWords(en, { ...whole, ...changes }, { components: [well] }).join("\n");
  const { lacks: _, ...fewer } = fr.messages;
  expect(faultsOf({})).toBe("");
  expect(faultsOf({ messages: fewer })).toBe('messages lacks "lacks"');
  expect(faultsOf({ messages: { ...fewer, lacks: "{nom} {why}" } })).toContain("{nom} {why} in translation");
  expect(faultsOf({ messages: { ...fewer, lacks: "{names" } })).toContain("a fault of syntax");
  expect(faultsOf({ names: { well: "Puits" } })).toBe('names lacks "depth"');
  const reader = { ...well, steps: { draw: { reads: { level: { name: "level", description: "Water level" } } } } };
  expect(checkWords(en, whole, { components: [reader] })).toEqual(['texts lacks "Water level"']);
  expect(faultsOf({ texts: { "A pit": "Un puits" } })).toBe(
    'texts lacks "A well"\ntexts has "A pit", which the English lacks',
  );
});
