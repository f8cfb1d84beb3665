import { InputError, SimulationError, suggestion } from "@parkland/coupler";
import { Bmi, type StartOptions } from "@parkland/models";
import type { ScenarioFile } from "../scenario-file.ts";
import { say } from "../words/en.ts";

/** Opens what a call of `initialize` names. */
type Load = (name: string) => Promise<ScenarioFile & { readonly resources: StartOptions }>;

const OTHER_CALLS = ["initialize", "update", "update_until", "finalize", "summary"];

/** A pointer cannot cross a pipe. */
const isCallable = (name: string) => OTHER_CALLS.includes(name) || (/^[gs]et_/.test(name) && name !== "get_value_ptr");

function parseCall(line: string): [string, ...unknown[]] {
  try {
    const call: unknown = JSON.parse(line);
    if (Array.isArray(call) && typeof call[0] === "string") return call as [string];
  } catch {
    // Refused below, with any other line that is no call.
  }
  throw new InputError(say("not-a-call"));
}

async function answer(bmi: Bmi, [name, ...args]: [string, ...unknown[]], load: Load): Promise<unknown> {
  const names = [...Object.getOwnPropertyNames(Bmi.prototype), ...Object.keys(bmi)].filter(isCallable);
  if (!names.includes(name))
    throw new InputError(say("unknown-function", { name, suggestion: suggestion(name, names) }));
  if (name === "initialize") {
    const { scenario, resources, locate } = await load(String(args[0]));
    try {
      return bmi.initialize(scenario, resources);
    } catch (error) {
      throw locate(error);
    }
  }
  const call = bmi[name as keyof Bmi] as (...args: unknown[]) => unknown;
  const result = call.apply(
    bmi,
    args.map((argument) => argument ?? undefined),
  );
  return result instanceof Float64Array || result instanceof Int32Array ? Array.from(result) : result;
}

/** Answers a BMI call, written as a JSON list, with JSON: `{"result": …}` or `{"error": "…"}`. */
export async function answerBmiCall(bmi: Bmi, line: string, load: Load): Promise<string> {
  try {
    return JSON.stringify({ result: (await answer(bmi, parseCall(line), load)) ?? null });
  } catch (error) {
    if (!(error instanceof InputError || error instanceof SimulationError)) throw error;
    return JSON.stringify({ error: error.message });
  }
}
