import { filter, fromEvent, map, mergeMap, takeUntil, tap } from "rxjs";
import { answer } from "./answer.ts";
import type { FromWorker, ToWorker } from "./messages.ts";

const send = (message: FromWorker) => postMessage(message);
const messages = fromEvent<MessageEvent<ToWorker>>(self, "message").pipe(map(({ data }) => data));

messages
  .pipe(
    mergeMap(({ id, request }) => {
      if (!request) return [];
      return answer(request).pipe(
        tap({ next: (reply) => send({ id, reply }), complete: () => send({ id }) }),
        takeUntil(messages.pipe(filter((later) => later.id === id))),
      );
    }),
  )
  .subscribe();
