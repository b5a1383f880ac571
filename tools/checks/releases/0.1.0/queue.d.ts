import { RunOptions } from './model.js';
import { Pool } from './planner.js';

/** Where a queue is. */
interface QueueAddress {
    /** `redis://[[USER]:PASSWORD@]HOST[:PORT][/DATABASE]`, or `rediss://` for TLS. */
    url: string;
    /** For a URL that has none. */
    password?: string;
}

interface Timing {
    /** Seconds between checks on jobs, workers and Redis. A dead worker's job is back after 10 to 15 of them. */
    interval?: number;
}

interface QueueOptions extends QueueAddress, Timing, Pick<RunOptions, "onWarning"> {
    /** The most jobs on the queue at once. Default 1,024. */
    size?: number;
    /** Seconds to wait for a Redis that has gone, or for a worker of this release among others. Default 60. */
    patience?: number;
}
interface QueuePool extends Pool {
    /** Withdraws what is under way. Results are kept, for the study to resume from, unless `isFinished`. */
    close(options?: {
        isFinished?: boolean;
    }): Promise<void>;
}
/** A pool for one study, whose jobs are solved by the workers on a queue. */
declare function openQueue(options: QueueOptions): Promise<QueuePool>;

interface WorkerOptions extends QueueAddress, Timing, Pick<RunOptions, "onWarning"> {
    /** Solves the jobs, `size` at once. It should use other threads: while this one is busy, its locks run out. */
    pool: Pool;
}
interface QueueWorker {
    /** The queue's URL, without the user and the password. */
    readonly address: string;
    /** It takes the jobs of studies with the same release, and no others. */
    readonly release: string;
    /** Stops the solves that are under way. Their studies send those jobs again. */
    close(): Promise<void>;
}
/** Solves the jobs of studies from a queue, until it is closed. It outlasts any break in the connection. */
declare function startWorker(options: WorkerOptions): Promise<QueueWorker>;

export { type QueueAddress, type QueueOptions, type QueuePool, type QueueWorker, type WorkerOptions, openQueue, startWorker };
