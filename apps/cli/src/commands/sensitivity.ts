import { InputError } from "@parkland/coupler";
import { type MethodName, MOST_CASES, runSensitivity } from "@parkland/experiments";
import { type ExperimentFlags, listed, parseBounds, skippedYears, wholeNumber } from "../inputs/experiment-flags.ts";
import { loadScenario } from "../inputs/load.ts";
import { Inputs } from "../parallel/inputs.ts";
import { say } from "../words/en.ts";
import { conduct } from "./conduct.ts";

interface SensitivityFlags extends ExperimentFlags {
  readonly vary?: readonly string[];
  readonly provenance?: readonly string[];
  readonly except?: readonly string[];
  readonly spread: string;
  readonly method: MethodName;
  readonly samples?: string;
  readonly output?: readonly string[];
}

export async function sensitivityCommand(target: string, flags: SensitivityFlags): Promise<void> {
  const spread = Number(flags.spread.replace(/%$/, ""));
  if (Number.isNaN(spread)) throw new InputError(say("bad-spread", { text: String(flags.spread) }));
  const design = {
    method: flags.method,
    vary: listed(flags.vary).map((item) => parseBounds("--vary", item)),
    provenance: listed(flags.provenance),
    except: listed(flags.except),
    spread,
    samples: flags.samples === undefined ? undefined : wholeNumber("--samples", flags.samples, 1, MOST_CASES),
    fields: listed(flags.output),
    skipYears: skippedYears(flags),
  };
  const { scenario, locate } = await loadScenario(target, flags);
  await conduct({ inputs: new Inputs(scenario), locate }, flags, (options) =>
    runSensitivity(scenario, design, options),
  );
}
