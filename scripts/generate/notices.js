// Lists in docs/reference/notice-codes.md every notice's code, with the levels that the source gives it.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fr } from "../../packages/charts/dist/words/fr/index.js";
import { packagesIn, root } from "../workspace.js";
import { code, MARK, plain, table } from "./markdown.js";

const PAGE = "docs/reference/notice-codes.md";
const LEVELS = ["note", "caution", "serious"];
/** The functions that give their notices a level which is not their name. @type {Record<string, string>} */
const LEVEL_OF = { about: "caution", tell: "caution", warn: "caution", condemn: "serious" };
/** Levels that are chosen far from where the code stands. @type {Record<string, string[]>} */
const ALSO = {
  "corrected-since-saved": ["note", "caution"],
  "generated-weather": ["note"],
  "radiation-too-high": ["caution", "serious"],
  "zero-for-missing": ["serious"],
  "stream-still-open": ["note", "caution"],
};

const LEVEL = `"(?:${LEVELS.join("|")})"`;
const CALL = `\\b(?<call>note|caution|${Object.keys(LEVEL_OF).join("|")})\\((?:\\s*[\\w"]+,)?`;
const GIVEN = new RegExp(
  `(?:${CALL}|(?<levels>${LEVEL}(?: : ${LEVEL})?),(?:\\s*code(?::| =))?|\\bcode:)\\s*"(?<name>[a-z]+(?:-[a-z\\d]+)+)"`,
  "g",
);

/** The start of its first wording, from the keys of the French catalogue. @param {string} name */
function wording(name) {
  const [first = ""] = Object.keys(fr.notices[name] ?? {});
  return plain(
    first
      .split(/\. (?=[A-Z{])/)[0]
      .replace(/\{\w+\}/g, "…")
      .replace(/…+/g, "…")
      .replace(/\.$/, ""),
  );
}

/** @param {(path: string) => string} textOf @returns {Record<string, string>} By path. */
export function noticesPage(textOf) {
  const source = [...packagesIn("packages"), { folder: "apps/cli" }]
    .flatMap(({ folder }) =>
      readdirSync(join(root, folder, "src"), { recursive: true, encoding: "utf8" }).map(
        (file) => `${folder}/src/${file}`,
      ),
    )
    .filter((path) => /(?<!\.test|\.fixture)\.ts$/.test(path) && !path.includes("testkit"))
    .map(textOf)
    .join("\n");
  /** @type {Map<string, string>} */
  const said = new Map(Object.keys(fr.notices).map((name) => [name, ""]));
  for (const { groups: { name, call, levels } = {} } of source.matchAll(GIVEN))
    said.set(name, `${said.get(name) ?? ""} ${LEVEL_OF[call] ?? call ?? levels ?? ""}`);
  const rows = [...said.keys()].sort().map((name) => {
    const levels = LEVELS.filter((level) => said.get(name)?.includes(level) || ALSO[name]?.includes(level));
    if (levels.length === 0)
      throw new Error(`No level of the notice ${name} was found. Tell scripts/generate/notices.js.`);
    return [code(name), levels.join(" or "), wording(name)];
  });
  const sections = [
    textOf(PAGE).split(MARK)[0].trim(),
    MARK,
    ...table("## The codes", ["Code", "Level", "Says, for example"], rows),
  ];
  return { [PAGE]: `${sections.join("\n\n")}\n` };
}
