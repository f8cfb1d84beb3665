// Records what each package exports, from the declaration files of its build.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { packagesIn, root } from "../workspace.js";

const DECLARATION = /^(?:export )?(?:declare )?(?:abstract )?(function|class|interface|type|const) (\w+)/;
const RE_EXPORT = /^export (?:type )?(?:\*|\{([^}]*)\})(?: from "([^"]+)")?;$/;

/** Each exported name with its declaration. @param {string} file @returns {Map<string, string>} */
function exportsOf(file) {
  const statements = readFileSync(file, "utf8")
    .replace(/^ *\/\*\*[\s\S]*?\*\/\n|^ *private .*\n|^\/\/\/.*\n/gm, "")
    .split(/\n(?=[a-z])/)
    .map((statement) => statement.trim());
  const exported = new Map();
  for (const statement of statements.filter((text) => text.startsWith("export"))) {
    const [, kind, name] = DECLARATION.exec(statement) ?? [];
    if (name) {
      const text = statement.replace(/^export (declare )?/, "");
      // The inferred type of a component or a quantity runs to pages. The package's README holds those facts.
      const shown = kind === "const" && /\bimport\("|readonly description: "/.test(text) ? `const ${name};` : text;
      exported.set(name, [exported.get(name), shown].filter(Boolean).join("\n"));
      continue;
    }
    const [whole, list, source] = RE_EXPORT.exec(statement) ?? [];
    if (!whole) throw new Error(`${file} has an export that cannot be recorded: ${statement.slice(0, 80)}`);
    const theirs = source?.startsWith(".")
      ? exportsOf(join(dirname(file), source.replace(/\.[jt]s$/, ".d.ts")))
      : new Map();
    for (const entry of list?.split(",") ?? theirs.keys()) {
      const [original, alias = original] = entry
        .trim()
        .replace(/^type /, "")
        .split(" as ");
      const text = theirs.get(original) ?? `${original}${source ? ` from "${source}"` : ""};`;
      if (original) exported.set(alias, alias === original ? text : `${alias} = ${text}`);
    }
  }
  return exported;
}

/** @returns {Record<string, string>} Each package's exports.txt, by its path. */
export function exportRecords() {
  return Object.fromEntries(
    packagesIn("packages").map(({ folder, manifest }) => {
      const sorted = [...exportsOf(join(root, folder, "dist", "index.d.ts"))].sort(([a], [b]) => (a < b ? -1 : 1));
      const heading = `// The public exports of ${manifest.name}. Written by "npm run generate".`;
      return [`${folder}/exports.txt`, `${[heading, "", ...sorted.map(([, text]) => text)].join("\n")}\n`];
    }),
  );
}
