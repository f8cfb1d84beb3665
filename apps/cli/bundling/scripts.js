// Compiling the library's text took a third of a short run. So it is bundled into scripts, which are saved with their
// bytecode and loaded on first use. Node 20 can do that for a script, but not for a module.
import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";
import { bytecodeFile, loadScript } from "./load-script.js";

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** esbuild leaves patterns as they are, and one letter beyond ASCII doubles the size of the whole text in memory. */
const inAscii = (code) =>
  code.replace(/[\u0080-\uffff]/g, (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`);

/**
 * Bundles packages into a script, and saves its bytecode.
 * @param exercise Calls what most commands will call, since a function has no bytecode until it has run.
 */
export async function buildScript(stem, ids, options, exercise) {
  const imports = ids.map((id, i) => `import * as p${i} from "${id}";`).join("");
  const { outputFiles } = await build({
    ...options,
    stdin: {
      contents: `${imports} export default {${ids.map((id, i) => `"${id}": p${i}`)}};`,
      resolveDir: pathOf(".."),
    },
    nodePaths: [pathOf("../../../packages/models/node_modules")],
    format: "cjs",
    banner: { js: '(function (module, require, loadScript) { "use strict";' },
    footer: { js: "})" },
    write: false,
  });
  const contents = inAscii(outputFiles[0].text);
  const name = `${stem}-${createHash("sha256").update(contents).digest("hex").slice(0, 8)}.js`;
  writeFileSync(`dist/${name}`, contents);
  const { script, packages } = loadScript(name, pathToFileURL("dist/"));
  await exercise(packages);
  writeFileSync(bytecodeFile(`dist/${name}`), script.createCachedData());
  return { name, packages };
}

/** Takes packages from these scripts. What is never imported is dropped, and so is a script of which nothing is. */
export const fromScripts = (...scripts) => ({
  name: "from-scripts",
  setup({ onResolve, onLoad, initialOptions }) {
    const holderOf = (id) => scripts.find(({ packages }) => id in packages);
    const filter = new RegExp(`^(${scripts.flatMap(({ packages }) => Object.keys(packages)).join("|")})$`);
    onResolve({ filter }, ({ path }) => ({ path, namespace: "script", sideEffects: false }));
    onLoad({ filter, namespace: "script" }, ({ path }) => {
      const { name, packages } = holderOf(path);
      const lines = [
        initialOptions.format === "esm" ? 'import { loadScript } from "./load-script.js";' : "",
        `const $take = (key) => loadScript("${name}").packages["${path}"][key];`,
        ...Object.keys(packages[path]).map((key) => `export const ${key} = /* @__PURE__ */ $take("${key}");`),
      ];
      return { contents: lines.join("\n"), resolveDir: pathOf(".") };
    });
  },
});

/** Leaves these packages and Node's own outside the bundle. An `import` of them would be loaded by every command. */
export const requiredOnUse = (ids) => ({
  name: "required-on-use",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: new RegExp(`^(node:.*|[a-z_]+|${ids.join("|")})$`) }, ({ path, kind }) => {
      if (!ids.includes(path) && !isBuiltin(path)) return undefined;
      return kind === "require-call" ? { path, external: true } : { path, namespace: "required" };
    });
    onLoad({ filter: /./, namespace: "required" }, ({ path }) => ({
      contents: `module.exports = require("${path}");`,
    }));
  },
});
