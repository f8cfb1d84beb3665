import { spawnSync } from "node:child_process";
import { afterAll, beforeAll, expect, test } from "vitest";
import { BIN, serve } from "./browser.js";

let server: Awaited<ReturnType<typeof serve>>;
beforeAll(async () => {
  server = await serve();
});
afterAll(() => server.stop());

test("parkland serve gives the workbench on loopback, and no other file", async () => {
  expect(server.address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await (await fetch(server.address)).text()).toContain("<title>Parkland</title>");
  for (const path of ["parkland.js", "..%2fpackage.json"])
    expect((await fetch(server.address + path)).status).toBe(404);
  expect((await fetch(server.address, { method: "POST" })).status).toBe(405);
});

test("a port that is taken, or is no number, is refused", () => {
  const onPort = (port) =>
    spawnSync(process.execPath, [BIN, "serve", "--port", port], { encoding: "utf8", timeout: 60_000 });
  expect(onPort(new URL(server.address).port)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("is in use"),
  });
  expect(onPort("eighty")).toMatchObject({ status: 2, stderr: expect.stringContaining("must be a whole number") });
});
