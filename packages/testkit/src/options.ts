import type { Component } from "@parkland/quantities";

/** Every position of each switch and choice, one at a time. */
export const choicesOf = ({ parameters }: Component): Record<string, unknown>[] =>
  Object.entries(parameters).flatMap(([name, { kind, options = [] }]) =>
    (kind === "switch" ? [true, false] : options).map((choice) => ({ [name]: choice })),
  );
