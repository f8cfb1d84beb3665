import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { scratchFolder } from "./support/cli.ts";

const FILES = {
  organs: `export const [LEAF, STEM] = [0, 1], PLACE = { wood: -2, name: "wood" };
export let counted = 0;
export const count = () => ++counted;`,
  main: `import { count, counted, LEAF, PLACE, STEM } from "./organs.js";
const HALF = 1 / 2;
function grow(mass) {
  const later = [];
  for (let organ = LEAF; organ <= STEM; organ++) later.push(() => mass[organ] * HALF);
  { const mass = 7; later.push(() => mass); }
  const shadow = (STEM) => STEM;
  return [later.map((of) => of()), mass[STEM], PLACE.wood ** 2, PLACE.name, { LEAF }, shadow(5), count(), counted];
}
console.log(JSON.stringify(grow([4, 6])));`,
};

it("puts numbers in the place of constants, and changes nothing that the code does", () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
  for (const folder of ["src", "dist"]) mkdirSync(join(cwd, folder));
  for (const [name, code] of Object.entries(FILES)) {
    writeFileSync(join(cwd, "src", `${name}.ts`), "");
    writeFileSync(join(cwd, "dist", `${name}.js`), code);
  }
  const node = (file) => execFileSync(process.execPath, [file], { cwd, encoding: "utf8" });
  node(join(import.meta.dirname, "../scripts/tighten.js"));
  expect(JSON.parse(node("dist/main.js"))).toEqual([[2, 3, 7], 6, 4, "wood", { LEAF: 0 }, 5, 1, 1]);
  const code = readFileSync(join(cwd, "dist/main.js"), "utf8");
  expect(code).toMatch(/\* 0\.5.*mass\[1\].*count\$\(\)/s);
  expect(code).not.toMatch(/\b(const|let)\b/);
});
