import type { Message } from "@parkland/coupler";

type Settings = Readonly<Record<string, unknown>>;

/** What a component knows of its use, for those who set up a field or read an answer. */
export interface Advice {
  /** By species: the values and the events with which farmers keep it among a crop. */
  readonly keeping?: Readonly<Record<string, { readonly values: Settings; readonly events: readonly Settings[] }>>;
  /** What any answer about such a field takes for granted, or leaves out. */
  assumptions?(values: Settings, field: { readonly hasCrop: boolean; readonly events: readonly Settings[] }): Message[];
}
