import { Observable } from "rxjs";
import { type FromWorker, problemOf, type Reply, type Request, type ToWorker } from "./messages.ts";

const source = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
export const startWorker = (): Worker => new Worker(source);

/** It makes the scenario's own runs, so its engine is compiled and fast. */
export const mainWorker = startWorker();
let lastId = 0;

/** Has a worker do something. Unsubscribing cancels it. */
export function ask(request: Request, worker = mainWorker): Observable<Reply> {
  const send = (message: ToWorker) => worker.postMessage(message);
  return new Observable((subscriber) => {
    const id = ++lastId;
    const onMessage = ({ data }: MessageEvent<FromWorker>) => {
      if (data.id !== id) return;
      if (data.reply) subscriber.next(data.reply);
      else subscriber.complete();
    };
    const onError = (event: ErrorEvent) => {
      subscriber.next({ type: "problem", problem: problemOf(event.message) });
      subscriber.complete();
    };
    worker.addEventListener("message", onMessage);
    worker.addEventListener("error", onError);
    send({ id, request });
    return () => {
      worker.removeEventListener("message", onMessage);
      worker.removeEventListener("error", onError);
      send({ id });
    };
  });
}
