import { runAlone } from "@parkland/testkit";
import { parklandTree } from "./index.ts";

/** Three years from 2001, unless the options say otherwise. The leaves take about the light that they do at Ségou. */
export const grow = (parameters, { given = {}, ...options } = {}) =>
  runAlone(parklandTree, {
    parameters,
    from: "2001-01-01",
    years: "days" in options ? undefined : 3,
    given: { treeLightShare: 0.04, ...given },
    ...options,
  });

/** A daily column with a NaN in front, so that day 1 has index 1. */
export const byDay = ({ columns }, name: string) => [Number.NaN, ...columns[name]];
export const total = ({ years }, column: string) => years.reduce((sum, year) => sum + year[column], 0);
export const noticeOf = ({ notices }, code: string) => notices.find((notice) => notice.code === code);
