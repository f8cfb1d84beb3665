import { InputError, messageOf, prefaced, SettingError } from "@parkland/coupler";
import { parseScenario, type Scenario, VERSION } from "@parkland/models";
import { PLAIN_NUMBER } from "./csv.ts";
import { clipped, decodeText, errorAt } from "./input-file.ts";
import { checkSize, LIMITS } from "./limits.ts";
import { say } from "./words/en.ts";

export interface ScenarioFile {
  readonly scenario: Scenario;
  /** The same error with the file and line in front, if it concerns a setting in this file. */
  locate(error: unknown): unknown;
}

/** Undoes what copying from a web page or a word processor does to YAML. Lines keep their numbers. */
function asTyped(text: string): string {
  return text
    .replace(/^```\w*[ \t]*$/gm, "")
    .replace(/^[ \u00a0]+|:\u00a0/gm, (spaces) => spaces.replaceAll("\u00a0", " "))
    .replace(/(?<=[:,[-] ?)(?:“([^“”"\n\\]*)”|‘([^‘’"\n\\]*)’)(?= *(?:$|[,\]}#]))/gm, '"$1$2"');
}

export async function readScenarioFile(name: string, bytes: Uint8Array): Promise<ScenarioFile> {
  checkSize(name, bytes.length, LIMITS.settingsBytes, say("weather-goes-apart"));
  const text = asTyped(decodeText(bytes));
  if (text.includes("\u0000")) throw errorAt(name, 1, say("scenario-not-text"));
  const place = (line?: number) =>
    line === undefined ? say("in-file", { place: name }) : say("at-line", { file: name, line });
  const { data, lineOf } = (await import("./yaml-text.ts")).parseYaml(text, place);
  if (data === null) throw new InputError(say("scenario-empty", { file: name }));
  if (typeof data === "string") throw new InputError(say("scenario-without-settings", { file: name }));
  const locate = (error: unknown) =>
    error instanceof SettingError ? new InputError(prefaced(place(lineOf(error.path)), messageOf(error))) : error;
  try {
    return { scenario: parseScenario(data), locate };
  } catch (error) {
    throw locate(error);
  }
}

/** A scenario as YAML, with lists of numbers and tables each on one line. */
export async function writeScenarioFile(scenario: Scenario): Promise<string> {
  return `# Written by Parkland ${VERSION}\n${(await import("./yaml-text.ts")).formatYaml(scenario)}`;
}

/** A value typed on a command line: a number, true or false, a YAML list or mapping, or else text. */
export async function parseValue(text: string): Promise<unknown> {
  const typed = text.trim();
  if (PLAIN_NUMBER.test(typed)) return Number(typed);
  if (typed === "true" || typed === "false") return typed === "true";
  if (!/^[[{"']/.test(typed)) return typed;
  const place = () => say("unreadable-value", { text: clipped(typed) });
  return (await import("./yaml-text.ts")).parseYaml(typed, place).data;
}
