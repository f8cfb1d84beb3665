import { escapeMarkup } from "../markup.ts";

/** Markup that has been made safe. Anything else that goes into a page is escaped. */
export class Html {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

type Content = Html | string | number | false | undefined | readonly Content[];

function write(content: Content): string {
  if (content instanceof Html) return content.text;
  if (content === false || content === undefined) return "";
  return typeof content === "object" ? content.map(write).join("") : escapeMarkup(String(content));
}

export const html = (parts: TemplateStringsArray, ...contents: readonly Content[]): Html =>
  new Html(parts.map((part, i) => part + write(contents[i])).join(""));
