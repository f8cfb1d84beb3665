// Two habits of V8's garbage collector that suit a server, and cost a simulation time or memory. Bytecode fits only the
// settings that it was made under, so each is changed once the scripts have been loaded.
import { setFlagsFromString } from "node:v8";

/**
 * If V8 happens to look while the first run is alive, it takes all later runs to be long-lived. It then copies each
 * dead one, which costs a short case a tenth of its time.
 */
export const expectShortRuns = () => setFlagsFromString("--no-allocation-site-pretenuring");

/** Drawing a report would make V8 double the room for new objects, which gains nothing. */
export const keepHeapSmall = () => setFlagsFromString("--semi-space-growth-factor=1");
