/// <reference lib="webworker" />
import { InputError, SettingError } from "@parkland/coupler";
import { parseScenario, type Scenario } from "@parkland/models";

/** On first use, so that a run without a scenario file starts sooner. In a bundle only the default export is sure to exist. */
const loadYaml = async () => (await import("yaml")).default;

export interface ScenarioFile {
  readonly scenario: Scenario;
  /** The same error with the file and line in front, if it concerns a setting in this file. */
  locate(error: unknown): unknown;
}

export async function readScenarioFile(name: string, bytes: Uint8Array): Promise<ScenarioFile> {
  const { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } = await loadYaml();
  const lineCounter = new LineCounter();
  const document = parseDocument(new TextDecoder().decode(bytes), { lineCounter, prettyErrors: false });
  const at = (offset: number) => `${name}, line ${lineCounter.linePos(offset).line}`;
  const [syntaxError] = document.errors;
  if (syntaxError) throw new InputError(`${at(syntaxError.pos[0])}: ${syntaxError.message}. Correct the YAML there.`);

  /** Where the deepest key of the path that is in the file stands. */
  function offsetOf(path: readonly (string | number)[]): number | undefined {
    let node: unknown = document.contents;
    let offset: number | undefined;
    for (const key of path) {
      if (isMap(node)) {
        const pair = node.items.find((item) => isScalar(item.key) && item.key.value === key);
        if (!pair && node.get("name") === key) continue;
        offset = (isNode(pair?.key) ? pair.key.range?.[0] : undefined) ?? offset;
        node = pair?.value;
      } else if (isSeq(node)) {
        node = node.items.find((item, i) => i === key || (isMap(item) && item.get("name") === key));
        offset = (isNode(node) ? node.range?.[0] : undefined) ?? offset;
      }
    }
    return offset;
  }

  function locate(error: unknown): unknown {
    if (!(error instanceof SettingError)) return error;
    const offset = offsetOf(error.path);
    return new InputError(`${offset === undefined ? name : at(offset)}: ${error.message}`);
  }

  try {
    return { scenario: parseScenario(document.toJS()), locate };
  } catch (error) {
    throw locate(error);
  }
}

/** A scenario as YAML, with lists of numbers and tables each on one line. */
export async function writeScenarioFile(scenario: Scenario): Promise<string> {
  const { Document, isScalar, isSeq, visit } = await loadYaml();
  const document = new Document(scenario, { aliasDuplicateObjects: false });
  visit(document, {
    Seq(_, list) {
      list.flow = list.items.every((item) => isScalar(item) || isSeq(item));
    },
  });
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}

const PLAIN_NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

/** A value typed on a command line: a number, true or false, a YAML list or mapping, or else text. */
export async function parseValue(text: string): Promise<unknown> {
  const typed = text.trim();
  if (PLAIN_NUMBER.test(typed)) return Number(typed);
  if (typed === "true" || typed === "false") return typed === "true";
  if (!/^[[{"']/.test(typed)) return typed;
  const document = (await loadYaml()).parseDocument(typed, { prettyErrors: false });
  if (document.errors.length > 0)
    throw new InputError(`${typed} cannot be read: ${document.errors[0].message}. Write a list as [1, 2, 3].`);
  return document.toJS();
}
