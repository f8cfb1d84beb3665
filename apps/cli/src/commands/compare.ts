import type { Language } from "@parkland/charts";
import { warningsOf } from "@parkland/coupler";
import { compare, resultFiles, resultText } from "@parkland/experiments";
import { loadObserved, type ObservedFlags } from "../inputs/observed.ts";
import { printNotices } from "../outputs/notices.ts";
import { type WriteFile, writeFolder } from "../outputs/out-folder.ts";
import { resultsFor } from "../outputs/relative-paths.ts";

export async function compareCommand(
  target: string,
  flags: ObservedFlags & { out?: string; json?: boolean; language?: Language },
) {
  const { scenario, design, inputs, locate } = await loadObserved(target, flags);
  async function make(write?: WriteFile) {
    const results = await compare(scenario, design, { load: (one) => inputs.load(one) }).catch((error) => {
      throw locate(error);
    });
    const { scores, baseline, cases, notices } = results;
    const json = JSON.stringify({ scores, baseline, cases, notices, warnings: warningsOf(notices) }, null, 2);
    if (write)
      for (const [name, text] of [
        ...resultFiles(await resultsFor(flags.out ?? ".", results), flags.language),
        ["scores.json", `${json}\n`],
      ])
        write(name, text);
    return { text: flags.json ? json : resultText(results), notices };
  }
  const expected = ["report.html", "scenario.yaml", "scores.csv", "scores.json", "comparison.csv"];
  const { text, notices } = await (flags.out ? writeFolder(flags.out, "experiment", expected, make) : make());
  console.log(text);
  printNotices(notices);
  if (flags.out) console.error(`Results are in ${flags.out}`);
}
