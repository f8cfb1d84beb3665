export const MARK = '<!-- From here on, "npm run generate" writes this page. -->';

/** @param {unknown} text */
export const code = (text) => (text === undefined ? "" : `\`${text}\``);

/** Keeps prose from being read as markup. @param {string} text */
export const plain = (text) => text.replace(/[*<]/g, "\\$&");

/** Nothing, if there are no rows. @param {string} title @param {string[]} headings @param {string[][]} rows */
export function table(title, headings, rows) {
  const lines = [headings, headings.map(() => "---"), ...rows].map(
    (cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|").replaceAll("\n", " ")).join(" | ")} |`,
  );
  return rows.length > 0 ? [title, lines.join("\n")] : [];
}
