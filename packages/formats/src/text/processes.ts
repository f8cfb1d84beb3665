import type { Parameters } from "@parkland/coupler";

/** Parameters under the heading of their process, such as "Tap root (off with tapRootDepth=0)". Those without one come first. */
export function byProcess(parameters: Parameters) {
  const all = Object.entries(parameters);
  return [...new Set([undefined, ...all.map(([, { process }]) => process)])].map((process) => {
    const off = Object.entries(process?.offAt ?? {}).map(([name, value]) => `${name}=${value}`);
    return {
      heading: process && `${process.title}${off.length > 0 ? ` (off with ${off.join(" and ")})` : ""}`,
      entries: all.filter(([, parameter]) => parameter.process === process),
    };
  });
}
