// Lists in docs/reference/notice-codes.md the notices in every package's English catalogue.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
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

/** @param {(path: string) => string} textOf @returns {Promise<Record<string, string>>} By path. */
export async function noticesPage(textOf) {
  const files = packagesIn("packages")
    .map(({ folder }) => join(root, folder, "dist/words/en.js"))
    .filter(existsSync);
  const catalogues = await Promise.all(files.map(async (file) => (await import(pathToFileURL(file).href)).en));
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
