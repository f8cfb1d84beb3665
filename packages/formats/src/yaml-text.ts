// All use of the YAML library. This module is loaded on first use, so that a run without YAML starts sooner.
import { InputError, type Message, prefaced } from "@parkland/coupler";
import {
  Document,
  isAlias,
  isCollection,
  isMap,
  isNode,
  isPair,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  Parser,
  parseDocument,
  visit,
} from "yaml";
import { clipped, printable } from "./input-file.ts";
import { LIMITS } from "./limits.ts";
import { say } from "./words/en.ts";

type Path = readonly (string | number)[];

const TOO_DEEP = say("yaml-too-deep", { limit: LIMITS.yamlNesting });
/** The parser's stack also holds the document and the value being read. */
const STACK_OVERHEAD = 2;
const PLAIN_WORDS: Readonly<Record<string, Message>> = {
  TAB_AS_INDENT: say("yaml-fault.tab"),
  BAD_INDENT: say("yaml-fault.indent"),
  BLOCK_AS_IMPLICIT_KEY: say("yaml-fault.value-and-block"),
  MULTIPLE_DOCS: say("yaml-fault.documents"),
  BAD_DQ_ESCAPE: say("yaml-fault.backslash"),
};

/** Where the nesting passes the limit, found before anything is built from it. */
function offsetTooDeep(text: string): number | undefined {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    Array.from(parser.next(lexeme));
    if (parser.stack.length > LIMITS.yamlNesting + STACK_OVERHEAD) return parser.offset;
  }
  return undefined;
}

/** Aliases can nest deeper than the text does. */
function isTooDeep(value: unknown, depth = 0): boolean {
  if (typeof value !== "object" || value === null) return false;
  return depth >= LIMITS.yamlNesting || Object.values(value).some((inside) => isTooDeep(inside, depth + 1));
}

/** Refuses aliases of aliases that stand for a vast number of values, by counting those without writing them out. */
function checkAliases(document: Document, refusal: (offset: number, problem: Message) => InputError): void {
  const sizes = new Map<string, number>();
  let [aliases, aliased] = [0, 0];
  const sizeOf = (node: unknown): number => {
    if (isPair(node)) return sizeOf(node.key) + sizeOf(node.value);
    if (!isAlias(node)) {
      const anchor = isNode(node) ? node.anchor : undefined;
      if (anchor) sizes.set(anchor, Infinity);
      const size = isCollection(node)
        ? (node.items as unknown[]).reduce<number>((sum, item) => sum + sizeOf(item), 1)
        : 1;
      if (anchor) sizes.set(anchor, size);
      return size;
    }
    const size = sizes.get(node.source) ?? 1;
    const refuse = (problem: Message) => refusal(node.range?.[0] ?? 0, problem);
    aliased += size;
    if (size === Infinity) throw refuse(TOO_DEEP);
    if (++aliases > LIMITS.yamlAliases) throw refuse(say("yaml-aliases.count", { limit: LIMITS.yamlAliases }));
    if (aliased > LIMITS.yamlAliasedValues)
      throw refuse(say("yaml-aliases.values", { limit: LIMITS.yamlAliasedValues }));
    return size;
  };
  sizeOf(document.contents);
}

/** Where the deepest key of the path that is in the document stands. */
function offsetOf(document: Document, path: Path): number | undefined {
  let node: unknown = document.contents;
  let offset: number | undefined;
  for (const key of path) {
    if (isMap(node)) {
      const pair = node.items.find((item) => isScalar(item.key) && item.key.value === key);
      if (!pair && node.get("name") === key) continue;
      offset = (isNode(pair?.key) ? pair.key.range?.[0] : undefined) ?? offset;
      node = pair?.value;
    } else if (isSeq(node)) {
      node = node.items.find((item, i) => i === key || (isMap(item) && item.get("name") === key));
      offset = (isNode(node) ? node.range?.[0] : undefined) ?? offset;
    }
  }
  return offset;
}

/** @param place What stands before a problem in the text, or on a line of it. */
export function parseYaml(
  text: string,
  place: (line?: number) => Message,
): { data: unknown; lineOf(path: Path): number | undefined } {
  const refusalAt = (line: number | undefined, problem: Message) => new InputError(prefaced(place(line), problem));
  const deep = offsetTooDeep(text);
  if (deep !== undefined) throw refusalAt(text.slice(0, deep).split("\n").length, TOO_DEEP);
  const lineCounter = new LineCounter();
  const refusal = (offset: number, problem: Message) => refusalAt(lineCounter.linePos(offset).line, problem);
  // The library's own check for repeated keys takes quadratic time.
  const document = parseDocument(text, {
    lineCounter,
    prettyErrors: false,
    uniqueKeys: false,
    merge: true,
    schema: "core",
    logLevel: "error",
  });
  const [fault] = [...document.errors, ...document.warnings.filter(({ code }) => code === "TAG_RESOLVE_FAILED")];
  if (fault)
    throw refusal(
      fault.pos[0],
      PLAIN_WORDS[fault.code] ?? say("yaml-fault.other", { fault: printable(fault.message.slice(0, 200)) }),
    );
  checkAliases(document, refusal);
  visit(document, {
    Map(_, { items, flow }) {
      const seen = new Set<unknown>();
      for (const { key, value } of items) {
        if (!isScalar(key)) continue;
        if (flow && value === null && typeof key.value === "number")
          throw refusal(key.range?.[0] ?? 0, say("yaml-decimal-comma"));
        if (seen.has(key.value))
          throw refusal(key.range?.[0] ?? 0, say("yaml-set-twice", { key: clipped(String(key.value)) }));
        seen.add(key.value);
      }
    },
  });
  let data: unknown;
  try {
    data = document.toJS({ maxAliasCount: LIMITS.yamlAliases });
  } catch (error) {
    throw refusalAt(undefined, say("yaml-fault.aliases", { fault: printable((error as Error).message) }));
  }
  if (isTooDeep(data)) throw refusalAt(undefined, TOO_DEEP);
  return {
    data,
    lineOf(path) {
      const offset = offsetOf(document, path);
      return offset === undefined ? undefined : lineCounter.linePos(offset).line;
    },
  };
}

/** YAML with lists of numbers and tables each on one line. */
export function formatYaml(data: unknown): string {
  const document = new Document(data, { aliasDuplicateObjects: false });
  visit(document, {
    Seq(_, list) {
      list.flow = list.items.every((item) => isScalar(item) || isSeq(item));
    },
  });
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}
