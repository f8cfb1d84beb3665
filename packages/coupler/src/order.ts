import { WiringError } from "./errors.ts";
import { label, type Task } from "./plan.ts";
import { say } from "./words/en.ts";

/** Puts every step after the writers of what it reads, and after the earlier steps of its own component. */
export function orderTasks(tasks: readonly Task[]): Task[] {
  const ordered = new Set<Task>();
  const trail: { task: Task; reason: string }[] = [];

  function place(task: Task): void {
    if (ordered.has(task)) return;
    const loopStart = trail.findIndex((entry) => entry.task === task);
    if (loopStart >= 0) throw cycleError(trail.slice(loopStart));
    const entry = { task, reason: "follows" };
    trail.push(entry);
    const previous = tasks[tasks.indexOf(task) - 1];
    if (previous?.part === task.part) place(previous);
    for (const { channels } of task.reads) {
      for (const { writer, quantity } of channels) {
        if (!writer || ordered.has(writer)) continue;
        entry.reason = `reads ${quantity.name} from`;
        place(writer);
      }
    }
    trail.pop();
    ordered.add(task);
  }

  for (const task of tasks) place(task);
  return [...ordered];
}

function cycleError(loop: readonly { task: Task; reason: string }[]): WiringError {
  const name = (task: Task) => `step "${task.name}" of ${label(task.part)}`;
  const links = loop.map(({ task, reason }, i) => `${name(task)} ${reason} ${name(loop[(i + 1) % loop.length].task)}`);
  return new WiringError(say("steps-in-cycle", { links: links.join("; ") }));
}
