import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type RequestListener, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { InputError } from "@parkland/coupler";
import { systemCode } from "../system-code.ts";
import { say } from "../words/en.ts";

const LOOPBACK = "127.0.0.1";
/** The same port each time keeps bookmarks and links working. */
const USUAL_PORT = 7275;
const ANY_FREE_PORT = 0;
const HIGHEST_PORT = 65_535;

/** The workbench is a single page, so no request ever names a file. */
function answerWith(page: Buffer): RequestListener {
  return ({ method, url = "" }, response) => {
    if (method !== "GET" && method !== "HEAD") response.writeHead(405, { allow: "GET, HEAD" }).end();
    else if (!["/", "/index.html"].includes(url.split("?")[0]))
      response.writeHead(404, { "content-type": "text/plain" }).end("The workbench is at /\n");
    else response.writeHead(200, { "content-type": "text/html; charset=utf-8", "cache-control": "no-cache" }).end(page);
  };
}

async function listen(server: Server, port: number): Promise<void> {
  await once(server.listen(port, LOOPBACK), "listening").catch((error) => {
    throw new InputError(say("port-refused", { port, code: systemCode(error) }));
  });
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  throw new InputError(say("flag-not-whole", { flag: "--port", min: 0, max: HIGHEST_PORT, text }));
}

/** Where there is no browser to start, the printed address serves. */
function openBrowser(address: string): void {
  const opener = { darwin: "open", win32: "explorer.exe" }[process.platform as string] ?? "xdg-open";
  spawn(opener, [address], { detached: true, stdio: "ignore" })
    .on("error", () => console.error("Open that address in your browser."))
    .unref();
}

export async function serveCommand(options: { port?: string; open: boolean }): Promise<void> {
  const server = createServer(answerWith(readFileSync(new URL("./workbench.html", import.meta.url))));
  if (options.port === undefined) await listen(server, USUAL_PORT).catch(() => listen(server, ANY_FREE_PORT));
  else await listen(server, parsePort(options.port));
  const bound = server.address() as AddressInfo;
  const address = `http://${bound.address}:${bound.port}/`;
  console.log(address);
  console.error("The workbench is at that address, for this computer only. Press Ctrl-C to stop.");
  if (options.open && process.stdout.isTTY) openBrowser(address);
}
