import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { InputError } from "@parkland/coupler";
import type { Component, Slot } from "@parkland/quantities";
import { admitCode } from "../inputs/code-policy.ts";
import { withPath } from "../inputs/read-file.ts";
import { say } from "../words/en.ts";
import { digest } from "./digest.ts";

export interface OwnModule {
  readonly slot: Slot;
  /** The file's absolute path, with `#id` if it holds several components. */
  readonly located: string;
  /** Of the file's content. */
  readonly digest: string;
}

/** The user's own components, by the text with which a scenario names them. */
export type OwnCode = Readonly<Record<string, OwnModule>>;

const CHOICE = /#[\w-]+$/;
const digestOf = (file: string) => digest(withPath(file, () => readFileSync(file)));

/** Undefined for a word that names no file or package. A module that cannot be loaded is refused. */
export async function findOwnModule(slot: Slot, use: string, folder: string): Promise<OwnModule | undefined> {
  const { importComponent, locateComponent } = await import("../inputs/import-component.ts");
  const located = locateComponent(slot, use, folder);
  if (!located) return undefined;
  await importComponent(slot, located);
  return { slot, located, digest: digestOf(located.replace(CHOICE, "")) };
}

export async function loadOwnCode(code: OwnCode): Promise<Record<string, Component>> {
  const loaded: [string, Component][] = [];
  for (const [use, { slot, located }] of Object.entries(code))
    loaded.push([use, await (await import("../inputs/import-component.ts")).importComponent(slot, located)]);
  return Object.fromEntries(loaded);
}

/**
 * Points a job's components at the worker's own copies, found by their content. A path in a job is never opened,
 * so a job can make a worker load nothing but the files that it was started with.
 */
export function allowCode(files: readonly string[]): (code: OwnCode) => OwnCode {
  const allowed = new Map(files.map((file) => [digestOf(file), resolve(file)]));
  for (const file of allowed.values()) admitCode(file);
  const ownCopy = (module: OwnModule): OwnModule => {
    const file = allowed.get(module.digest);
    if (file && digestOf(file) === module.digest)
      return { ...module, located: file + (CHOICE.exec(module.located)?.[0] ?? "") };
    const name = JSON.stringify(basename(module.located.replace(CHOICE, "")));
    throw new InputError(say("code-not-allowed", { name }));
  };
  return (code) => Object.fromEntries(Object.entries(code).map(([use, module]) => [use, ownCopy(module)]));
}
