import { statSync } from "node:fs";
import { isAbsolute, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import {
  InputError,
  type Message,
  missingPart,
  prefaced,
  SettingError,
  SimulationError,
  suggestion,
} from "@parkland/coupler";
import { type Component, isComponent, type Slot } from "@parkland/quantities";
import { resolve as resolveImport } from "import-meta-resolve";
import { say } from "../words/en.ts";
import { admitCode } from "./code-policy.ts";
import { lendLibrary } from "./library-fallback.ts";

const isPath = (text: string) => isAbsolute(text) || /^\.\.?[/\\]/.test(text);
const isFile = (path: string) => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

/** Without a slot, the name stood on the command line. */
const refusalIn = (slot: Slot | undefined, named: string) => (problem: Message) => {
  const said = prefaced(say("names-code", { named, isTyped: !slot }), problem);
  return slot ? new SettingError([slot, "use"], said) : new InputError(said);
};

/** `soils.js#clay` picks one of several components in a file or package. */
function splitId(use: string): [source: string, id: string | undefined] {
  const match = /^(.+)#([\w-]+)$/.exec(use);
  return match ? [match[1], match[2]] : [use, undefined];
}

function packageEntry(name: string, folder: string): string | undefined {
  try {
    return fileURLToPath(resolveImport(name, pathToFileURL(join(resolve(folder), "scenario")).href));
  } catch {
    return undefined;
  }
}

/**
 * The absolute form of a `use` that names a file or an installed package.
 * Undefined for a plain word that is neither, which is more likely a misspelt component of ours.
 */
export function locateComponent(slot: Slot | undefined, use: string, folder: string): string | undefined {
  const refusal = refusalIn(slot, `"${use}"`);
  const [source, id] = splitId(use);
  const path = resolve(folder, source);
  const isScript = /\.[cm]?[jt]s$/.test(source);
  const file = isPath(source) || (isScript && isFile(path)) ? path : packageEntry(source, folder);
  if (file && isFile(file)) return id ? `${file}#${id}` : file;
  if (file || isScript) throw refusal(say("no-component-file", { file: file ?? path }));
  if (!/^@|\/|parkland/.test(source)) return undefined;
  throw refusal(say("no-package", { folder: resolve(folder) }));
}

/** A user's component has its own copy of the error classes. This makes what it throws an instance of ours. */
function withOurErrors<Args extends unknown[], Result>(call: (...args: Args) => Result): (...args: Args) => Result {
  return (...args) => {
    try {
      return call(...args);
    } catch (error) {
      if (error instanceof Error && error.name === "SimulationError")
        Object.setPrototypeOf(error, SimulationError.prototype);
      else if (error instanceof Error && /^(Input|Wiring)Error$/.test(error.name))
        Object.setPrototypeOf(error, ("path" in error ? SettingError : InputError).prototype);
      throw error;
    }
  };
}

function adopt(component: Component): Component {
  const { create, layers } = component;
  return {
    ...component,
    ...(layers ? { layers: withOurErrors(layers.bind(component)) } : {}),
    create: (context) =>
      Object.fromEntries(
        Object.entries(withOurErrors(create.bind(component))(context) ?? {})
          .filter(([, step]) => typeof step === "function")
          .map(([name, step]) => [name, withOurErrors(step)]),
      ),
  };
}

function adviceFor(file: string, error: unknown): Message {
  const { code, message } = error as NodeJS.ErrnoException;
  if (/\.[cm]?ts$/.test(file)) return say("compile-it");
  if (code === "ERR_MODULE_NOT_FOUND") return say("install-imports");
  if (/outside a module/.test(message)) return say("rename-it");
  return say("see-the-line", { file, isSyntax: error instanceof SyntaxError && !/export/.test(message) });
}

async function componentsIn(file: string, refusal: (problem: Message) => Error) {
  admitCode(file);
  lendLibrary();
  const exported: Record<string, unknown> = await import(pathToFileURL(file).href).catch((error: unknown) => {
    const reason = (error instanceof Error ? error.message : String(error)).split("\n")[0];
    throw refusal(say("unloadable", { reason, advice: adviceFor(file, error ?? {}) }));
  });
  const all = [...new Set(Object.values(exported).filter(isComponent))];
  if (all.length === 0) throw refusal(say("no-export"));
  return { all, preferred: exported.default };
}

/** Runs the file that `locateComponent` found, and gives its components for any slot. */
export async function exportedComponents(located: string): Promise<Component[]> {
  const [file, id] = splitId(located);
  const refusal = refusalIn(undefined, file);
  const named = (await componentsIn(file, refusal)).all.filter((component) => !id || component.id === id);
  const problem = named.map(missingPart).find(Boolean);
  if (problem) throw refusal(say("incomplete-component", { problem }));
  return named;
}

/** Runs the file that `locateComponent` found, and takes the component for a slot from its exports. */
export async function importComponent(slot: Slot, located: string): Promise<Component> {
  const [file, id] = splitId(located);
  const refusal = refusalIn(slot, file);
  const { all, preferred } = await componentsIn(file, refusal);
  const fitting = all.filter((component) => component.slot === slot);
  if (fitting.length === 0) throw refusal(say("other-slot", { slot: all[0].slot }));
  const ids = fitting.map((component) => component.id);
  const component = fitting.find((one) => (id ? one.id === id : fitting.length === 1 || one === preferred));
  if (!component) {
    throw refusal(
      id
        ? say("no-such-export", { slot, id, suggestion: suggestion(id, ids) })
        : say("several-exports", { slot, endings: ids.map((known) => `#${known}`).join(" or ") }),
    );
  }
  const problem = missingPart(component);
  if (problem) throw refusal(say("incomplete-component", { problem }));
  return adopt(component);
}
