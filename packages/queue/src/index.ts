export type { QueueAddress } from "./address.js";
export { openQueue, type QueueOptions, type QueuePool } from "./queue-pool.js";
export { type QueueWorker, startWorker, type WorkerOptions } from "./queue-worker.js";
