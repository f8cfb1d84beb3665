// Lists in docs/reference/notice-codes.md the notices in the English catalogues of the packages and the command.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { PLAIN_ENGLISH, sentenceOf } from "../../packages/coupler/dist/index.js";
import { packagesIn, root } from "../workspace.js";
import { code, MARK, plain, table } from "./markdown.js";

const PAGE = "docs/reference/notice-codes.md";
const LEVELS = { notes: "note", cautions: "caution", serious: "serious" };

/** Its first sentence, with dots for the blanks. @param {string} template */
function wording(template) {
  const voice = { ...PLAIN_ENGLISH, template: () => template, figure: () => "…", tags: { page: () => "" } };
  const values = new Proxy({}, { get: () => "…" });
  return plain(
    sentenceOf({ message: "", entry: "", values }, voice)
      .split(/\. (?=[A-Z…])/)[0]
      .replace(/\.$/, ""),
  );
}

/** The command is built as a whole, so its catalogue has no file of its own. */
function commandCatalogue() {
  const entryPoints = [join(root, "apps/cli/src/words/en.ts")];
  const { outputFiles } = buildSync({ entryPoints, bundle: true, format: "esm", write: false });
  return `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`;
}

/** @param {(path: string) => string} textOf @returns {Promise<Record<string, string>>} By path. */
export async function noticesPage(textOf) {
  const files = packagesIn("packages")
    .map(({ folder }) => join(root, folder, "dist/words/en.js"))
    .filter(existsSync);
  const modules = [...files.map((file) => pathToFileURL(file).href), commandCatalogue()];
  const catalogues = await Promise.all(modules.map(async (url) => (await import(url)).en));
  const notices = Object.entries(LEVELS).flatMap(([group, level]) =>
    catalogues.flatMap((en) =>
      Object.entries(en[group] ?? {}).map(([key, template]) => ({ name: key.split(".")[0], level, template })),
    ),
  );
  const rows = [...new Set(notices.map(({ name }) => name))].sort().map((name) => {
    const own = notices.filter((notice) => notice.name === name);
    return [code(name), [...new Set(own.map(({ level }) => level))].join(" or "), wording(own[0].template)];
  });
  const sections = [
    textOf(PAGE).split(MARK)[0].trim(),
    MARK,
    ...table("## The codes", ["Code", "Level", "Says, for example"], rows),
  ];
  return { [PAGE]: `${sections.join("\n\n")}\n` };
}
