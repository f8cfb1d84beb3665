// Run in a package after tsc: rewrites its dist/ so that a simulated day takes a tenth less time, with equal results.
// At every use, V8 looks up a module's constant and checks that a captured `const` has been set. Neither is needed in
// code that has passed the type checker. So constants give way to their numbers, and `const` and `let` to `var`.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import babel from "@babel/core";

/** Names in capitals, such as LEAF and LITTER, stand for what never changes. */
const CONSTANT = /^[A-Z][A-Z\d_]*$/;
const BLOCK_SCOPING = createRequire(import.meta.url).resolve("@babel/plugin-transform-block-scoping");

/** @param {string} file */
const exportsOf = (file) => import(pathToFileURL(file).href);

/** The constants that a built file imports or exports, by its own names for them. @param {string} file @param {babel.types.File} tree */
async function sharedConstants(file, tree) {
  const values = new Map(Object.entries(await exportsOf(file)));
  for (const statement of tree.program.body) {
    if (statement.type !== "ImportDeclaration") continue;
    for (const name of statement.specifiers) {
      if (name.type !== "ImportSpecifier" || !CONSTANT.test(name.local.name)) continue;
      const source = await exportsOf(createRequire(file).resolve(statement.source.value));
      if (name.imported.type === "Identifier") values.set(name.local.name, source[name.imported.name]);
    }
  }
  return values;
}

/** Puts numbers in the place of `LEAF` and of `LITTER.leaf`. @param {Map<string, unknown>} shared @returns {babel.PluginObj} */
const numbersInPlace = (shared) => ({
  visitor: {
    Program({ scope }) {
      for (const [name, { path, referencePaths }] of Object.entries(scope.bindings)) {
        if (!CONSTANT.test(name)) continue;
        const isOwn = path.isVariableDeclarator() && path.node.id.type === "Identifier";
        const value = shared.get(name) ?? (isOwn ? path.get("init").evaluate().value : undefined);
        for (const use of referencePaths) {
          const { parent, parentPath } = use;
          if (!use.isIdentifier() || !parentPath || parent.type === "ExportSpecifier") continue;
          const field = parent.type === "MemberExpression" && !parent.computed && parent.property;
          const [place, number] =
            field && field.type === "Identifier" ? [parentPath, value?.[field.name]] : [use, value];
          if (Number.isFinite(number)) place.replaceWith(babel.types.valueToNode(number));
        }
      }
    },
  },
});

const rewritten = new Map();
for (const name of readdirSync("dist", { recursive: true, encoding: "utf8" })) {
  // What tsc once made of a file that is gone stays behind.
  if (!name.endsWith(".js") || !existsSync(resolve("src", name.replace(/js$/, "ts")))) continue;
  const file = resolve("dist", name);
  const text = readFileSync(file, "utf8");
  const options = { filename: file, configFile: false, babelrc: false, retainLines: true };
  const tree = babel.parseSync(text, options);
  if (!tree) throw new Error(`${file} could not be read.`);
  const plugins = [numbersInPlace(await sharedConstants(file, tree)), BLOCK_SCOPING];
  rewritten.set(file, babel.transformFromAstSync(tree, text, { ...options, plugins })?.code);
}
for (const [file, code] of rewritten) writeFileSync(file, code);
