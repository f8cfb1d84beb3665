import { expect, test } from "vitest";
import { DailyCsvWriter } from "./csv.ts";

test("many days are written in pieces, with every digit and an empty cell for no value", () => {
  const pieces: string[] = [];
  const writer = new DailyCsvWriter((bytes) => pieces.push(new TextDecoder().decode(bytes)));
  for (let day = 0; day < 5000; day++) writer.add("2001-01-01", [-0, 0.2 + 0.1, Number.NaN, Infinity, -1e-7]);
  writer.flush();
  expect(pieces.length).toBeGreaterThan(1);
  expect(pieces.join("")).toBe("2001-01-01,0,0.30000000000000004,,,-1e-7\n".repeat(5000));
});
