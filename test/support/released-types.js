// Turns the declarations of a release into programs that compile only while its types still hold.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";

/** @typedef {Record<string, string>} Programs Source text, by file name. */

const COMPILER = join(import.meta.dirname, "../../node_modules/typescript/bin/tsc");
const DECLARATION = /^(function|class|interface|type|const) (\w+)(.*)$/;
/** Those that packages import from elsewhere for their declarations. */
const OF_RXJS = ["Observable", "OperatorFunction"];

/**
 * The lines of these programs that do not compile against a built checkout, each with the compiler's reason.
 * @param {Programs} programs @param {string} checkout
 */
export function faultsIn(programs, checkout) {
  const folder = mkdtempSync(join(tmpdir(), "parkland-types-"));
  const paths = {
    "@parkland/*": [join(checkout, "packages/*/dist/index.d.ts")],
    rxjs: [join(checkout, "packages/coupler/node_modules/rxjs/dist/types/index.d.ts")],
  };
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: "preserve",
    target: "es2023",
    types: [],
    paths,
  };
  try {
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
    for (const [name, text] of Object.entries(programs)) writeFileSync(join(folder, name), text);
    const { status, stdout, stderr } = spawnSync(process.execPath, [COMPILER], { cwd: folder, encoding: "utf8" });
    const faults = Array.from(
      stdout.matchAll(/^(\S+)\((\d+),\d+\): error (.*(?:\n .*)*)/gm),
      ([, path, line, reason]) => {
        const file = basename(path);
        return { file, line: programs[file]?.split("\n")[Number(line) - 1] ?? "", reason };
      },
    );
    if (status !== 0 && faults.length === 0) throw new Error(`The compiler failed: ${stdout}${stderr}`);
    return faults;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Each declaration in a package's exports.txt, on one line. @param {string} checkout @param {string} id */
function declarationsOf(checkout, id) {
  return readFileSync(join(checkout, "packages", id, "exports.txt"), "utf8")
    .split(/\n(?=\w)/)
    .flatMap((text) => {
      const [, kind, name, rest] = DECLARATION.exec(text.trim().replace(/\s+/g, " ")) ?? [];
      return name ? { id, kind, name, rest } : [];
    });
}

/** "<any, any>" for a declaration that goes on with two type parameters. @param {string} rest */
function anyArguments(rest) {
  if (!rest.startsWith("<")) return "";
  let [depth, count] = [0, 1];
  for (const sign of rest.replaceAll("=>", "")) {
    depth += Number("<[({".includes(sign)) - Number(">])}".includes(sign));
    if (depth === 0) break;
    if (depth === 1 && sign === ",") count++;
  }
  return `<${Array(count).fill("any").join(", ")}>`;
}

/**
 * A program may call what was exported, read a value of an exported type, and make one. Each check ends in its name.
 * @param {{ kind: string, name: string, rest: string }} declaration @param {number} n
 */
function checksOf({ kind, name, rest }, n) {
  const old = `Old${n}`;
  // A constant's own value, such as a version, may change.
  if (kind === "const" && !rest.startsWith(":")) return [];
  if (kind === "function" || kind === "const")
    return [`declare ${kind} ${old}${rest} now.${name} satisfies typeof ${old}; // using ${name}`];
  const [then, now] = [old, `now.${name}`].map((type) => type + anyArguments(rest));
  const read = `declare ${kind} ${old}${rest} (value: ${now}): ${then} => value; // reading ${name}`;
  return kind === "class" ? [read] : [read, `(value: ${then}): ${now} => value; // making ${name}`];
}

/**
 * A program for each package of a release. A type that is not exported stands as "any", and the few checks that the
 * release itself then fails are left out.
 * @param {string} checkout @returns {Programs}
 */
export function programsOf(checkout) {
  const ids = readdirSync(join(checkout, "packages"));
  const declared = ids.flatMap((id) => declarationsOf(checkout, id));
  const types = declared.filter(({ kind }) => kind !== "function" && kind !== "const");
  /** @type {Programs} */
  const programs = {};
  for (const id of ids) {
    const checks = declared
      .filter((one) => one.id === id)
      .flatMap(checksOf)
      .map((check) => check.replace(/\b(Plot|z|q)\.\w+/g, "OfLibrary"));
    const imports = [...new Set(checks.join(" ").match(/\b[A-Z]\w+/g))].flatMap((name) => {
      const namesakes = types.filter((type) => type.name === name);
      const owner = namesakes.find((type) => type.id === id) ?? namesakes[0];
      const from = OF_RXJS.includes(name) ? "rxjs" : owner && `@parkland/${owner.id}`;
      return from ? `import { ${name} } from "${from}";` : [];
    });
    programs[`${id}.ts`] = [`import * as now from "@parkland/${id}";`, ...imports, ...checks, ""].join("\n");
  }
  for (const { file, reason } of faultsIn(programs, checkout)) {
    const [, name] = /Cannot find name '([A-Z]\w*)'/.exec(reason) ?? [];
    const standIn = `type ${name}<A = any, B = any, C = any, D = any> = any;\n`;
    if (name && !programs[file].includes(standIn)) programs[file] += standIn;
  }
  for (let faults = faultsIn(programs, checkout); faults.length > 0; faults = faultsIn(programs, checkout)) {
    for (const { file, line, reason } of faults) {
      if (!line) throw new Error(`${file}: ${reason}`);
      programs[file] = programs[file].replace(`${line}\n`, "");
    }
  }
  return programs;
}
