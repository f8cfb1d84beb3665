// Run in a package after tsc. It rewrites dist/ so that a simulated day takes about a tenth less time, with equal results.
// At every use, V8 looks an import up and checks that a captured `const` has been set. Neither is needed in code that
// has passed the type checker, and the source should not have to be written around them.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import babel from "@babel/core";

const { identifier, valueToNode, variableDeclaration, variableDeclarator } = babel.types;

/** Names in capitals, such as LEAF and LITTER, stand for what never changes. */
const CONSTANT = /^[A-Z][A-Z\d_]*$/;
const CONST_AND_LET_TO_VAR = createRequire(import.meta.url).resolve("@babel/plugin-transform-block-scoping");

/** @param {string} file */
const exportsOf = (file) => import(pathToFileURL(file).href);

/** What a built file exports, and what it imports from Parkland, by name. @param {string} file @param {babel.types.File} tree */
async function sharedValues(file, tree) {
  const values = new Map(Object.entries(await exportsOf(file)));
  for (const statement of tree.program.body) {
    if (statement.type !== "ImportDeclaration" || !/^(\.|@parkland\/)/.test(statement.source.value)) continue;
    const source = await exportsOf(createRequire(file).resolve(statement.source.value));
    for (const name of statement.specifiers)
      if (name.type === "ImportSpecifier" && name.imported.type === "Identifier")
        values.set(name.local.name, source[name.imported.name]);
  }
  return values;
}

/** Puts numbers in the place of `LEAF` and of `LITTER.leaf`. @param {babel.NodePath[]} uses @param {unknown} value */
function putNumbers(uses, value) {
  for (const use of uses) {
    const { parent, parentPath } = use;
    const field = parent.type === "MemberExpression" && !parent.computed && parent.property;
    const [place, number] = field && "name" in field ? [parentPath, Object(value)[field.name]] : [use, value];
    if (Number.isFinite(number)) place?.replaceWith(valueToNode(number));
  }
}

/** @param {Map<string, unknown>} shared @returns {babel.PluginObj} */
const withoutLookUps = (shared) => ({
  visitor: {
    Program(program) {
      for (const [name, { path, referencePaths }] of Object.entries(program.scope.bindings)) {
        const uses = referencePaths.filter((use) => use.isIdentifier() && use.getFunctionParent());
        const value = shared.get(name);
        if (CONSTANT.test(name)) {
          const isOwn = path.isVariableDeclarator() && path.node.id.type === "Identifier";
          putNumbers(uses, value ?? (isOwn ? path.get("init").evaluate().value : undefined));
        } else if (
          path.isImportSpecifier() &&
          typeof value === "function" &&
          uses.some(({ key }) => key === "callee")
        ) {
          // Imports form no circles, so each has its value by the time this copy is made.
          program.node.body.unshift(
            variableDeclaration("var", [variableDeclarator(identifier(`${name}$`), identifier(name))]),
          );
          for (const use of uses) if (use.key === "callee") use.replaceWith(identifier(`${name}$`));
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
  const plugins = [withoutLookUps(await sharedValues(file, tree)), CONST_AND_LET_TO_VAR];
  rewritten.set(file, babel.transformFromAstSync(tree, text, { ...options, plugins })?.code);
}
for (const [file, code] of rewritten) writeFileSync(file, code);
