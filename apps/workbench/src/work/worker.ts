// The entry of each worker, which does one task at a time.
import "./portable-math.js";
import { InputError } from "@vplan/model";
import { type FromWorker, faultOf, type ToWorker } from "./messages.js";
import { type TaskRun, tasks } from "./tasks.js";

const PROGRESS_MILLISECONDS = 80;

const send = (message: FromWorker) => self.postMessage(message);
let stop = new AbortController();

async function run(task: keyof typeof tasks, input: unknown): Promise<void> {
  stop = new AbortController();
  let toldAt = -Infinity;
  const context: TaskRun = {
    signal: stop.signal,
    onStart: () => send({ kind: "started" }),
    onProgress(progress) {
      if (performance.now() < toldAt + PROGRESS_MILLISECONDS) return;
      toldAt = performance.now();
      send({ kind: "progress", progress });
    },
  };
  try {
    send({ kind: "done", output: await tasks[task](input as never, context) });
  } catch (error) {
    send({ kind: error instanceof InputError ? "refused" : "crashed", fault: faultOf(error) });
  }
}

self.onmessage = ({ data }: MessageEvent<ToWorker>) => {
  if (data.kind === "stop") stop.abort();
  else void run(data.task as keyof typeof tasks, data.input);
};

// A first message says that the worker has loaded.
self.postMessage(null);
