import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BIN, scratchFolder } from "../run-cli.fixture.ts";

const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

/** The French source files within the chunks that a command loads, in any of its threads. */
function frenchLoadedBy(line: string): string[] {
  const cwd = scratchFolder();
  const env = { ...process.env, NODE_V8_COVERAGE: join(cwd, "loaded") };
  execFileSync(process.execPath, [BIN, ...line.split(" ")], { cwd, env, stdio: "pipe" });
  return readdirSync(env.NODE_V8_COVERAGE)
    .flatMap((name) => readJson(join(env.NODE_V8_COVERAGE, name)).result)
    .filter(({ url }) => url.includes("/cli/dist/"))
    .flatMap(({ url }) => readJson(new URL(`${url}.map`)).sources)
    .filter((source) => /[/-]fr(-[\w-]+)?\.[jt]s$|\/fr\//.test(source) && !source.includes("node_modules"));
}

test.each(["run sahel --years 1 --out out --xlsx", "sweep sahel --years 1 --vary seed=1,2 --workers 1 --out out"])(
  "French is loaded only when it is asked for: %s",
  (line) => {
    expect(frenchLoadedBy(line)).toEqual([]);
    expect(frenchLoadedBy(`${line} --language fr`)).not.toEqual([]);
  },
);
