// Notices as a summary lists them.
import { type Notice, warningsOf } from "@parkland/coupler";

/** Each in the place where it came first, and as it was given last. */
export const onceEach = (notices: readonly Notice[]): Notice[] => [
  ...new Map(notices.map((one) => [one.message, one])).values(),
];

/** Here every notice has its values and its remedies, if only empty ones. */
export const told = (notices: readonly Notice[]) => ({
  notices: notices.map((one): Notice => ({ ...one, values: one.values ?? {}, remedies: one.remedies ?? [] })),
  warnings: warningsOf(notices),
});
