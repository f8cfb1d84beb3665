import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { describe, it, onTestFinished } from "vitest";
import { scratchFolder } from "./cli.ts";
import { until } from "./experiments.ts";

/** A suite that needs redis-server. Without it, the suite is skipped and says why. */
export function describeWithRedis(name: string, suite: () => void) {
  if (spawnSync("redis-server", ["--version"]).status === 0) {
    describe(name, suite);
    return;
  }
  process.stderr.write(`Skipped "${name}": redis-server is not installed.\n`);
  it.skip(`${name} (needs redis-server)`, () => {});
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** A server of the current test's own, on loopback. */
export async function startRedis(...settings: string[]) {
  const [port, folder] = [await freePort(), scratchFolder()];
  let server: ChildProcess;
  let ended: Promise<unknown>;
  async function start() {
    server = spawn("redis-server", [
      "--bind",
      "127.0.0.1",
      "--port",
      `${port}`,
      "--dir",
      folder,
      "--save",
      "",
      ...settings,
    ]);
    ended = once(server, "close");
    let log = "";
    server.stdout?.on("data", (text) => {
      log += text;
    });
    await until(() => log.includes("Ready to accept connections"));
  }
  async function kill() {
    server.kill("SIGKILL");
    await ended;
  }
  onTestFinished(kill);
  await start();
  return { url: `redis://127.0.0.1:${port}`, start, kill };
}
