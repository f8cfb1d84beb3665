import { InputError } from "@parkland/coupler";
import { Redis } from "ioredis";
import { say } from "../words/en.ts";

export const QUEUE_NAME = "parkland";
const RECONNECT_MS = 500;
const FIRST_ANSWER_MS = 10_000;

export interface Connection {
  readonly redis: Redis;
  /** Without the password. */
  readonly address: string;
}

function parseAddress(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  // ioredis would take the query for options, which could send the connection elsewhere.
  if (url && /^rediss?:$/.test(url.protocol) && url.hostname && /^(\/\d*)?$/.test(url.pathname) && !url.search)
    return url;
  throw new InputError(say("bad-queue"));
}

/** Refuses a server that does not answer now. One that goes away later is waited for. */
export async function connect(text: string, tell: (message: string) => void): Promise<Connection> {
  const url = parseAddress(text);
  const address = `${url.protocol}//${url.host}${url.pathname}`;
  const redis = new Redis(url.href, {
    lazyConnect: true,
    maxRetriesPerRequest: null,
    retryStrategy: () => RECONNECT_MS,
    password: process.env.PARKLAND_REDIS_PASSWORD,
  });
  try {
    await new Promise((resolve, reject) => {
      redis.on("error", reject);
      setTimeout(() => reject(new Error("no answer")), FIRST_ANSWER_MS).unref();
      redis.connect().then(resolve, reject);
    });
  } catch (error) {
    redis.disconnect();
    const { message, code } = error as NodeJS.ErrnoException;
    throw new InputError(say("no-redis", { address, reason: message || String(code) }));
  }
  let isLost = false;
  redis.on("reconnecting", () => {
    if (!isLost) tell(`Lost Redis at ${address}. Waiting for it to return.`);
    isLost = true;
  });
  redis.on("ready", () => {
    if (isLost) tell("Redis is back.");
    isLost = false;
  });
  return { redis, address };
}
