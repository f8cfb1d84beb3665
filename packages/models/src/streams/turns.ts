// How a run gives way to other work, without looking at the time.

interface Port {
  addEventListener(type: "message", listener: () => void): void;
  start(): void;
  postMessage(message: unknown): void;
  close(): void;
}

const host = globalThis as unknown as {
  readonly setImmediate?: (task: () => void) => unknown;
  readonly MessageChannel: new () => { readonly port1: Port; readonly port2: Port };
};

/**
 * Does `work` in a turn of its own, and calls `settled` once every promise that needs no timer or input has settled.
 * Nothing else runs between the two: Node empties its queue of promises between two immediates, and a browser between
 * two listeners of one message.
 */
export function inOwnTurn(work: () => void, settled: () => void): void {
  if (host.setImmediate) {
    host.setImmediate(work);
    host.setImmediate(settled);
    return;
  }
  const { port1, port2 } = new host.MessageChannel();
  for (const listener of [work, settled, () => port1.close()]) port1.addEventListener("message", listener);
  port1.start();
  port2.postMessage(undefined);
}

/** Far more than any chain of operators takes to pass on a settled promise. */
const LONGEST_CHAIN = 200;

/** The nearest to `settled` that can be had in a turn that belongs to the caller. */
export async function afterPromises(): Promise<void> {
  for (let link = 0; link < LONGEST_CHAIN; link++) await undefined;
}
