import { Pool } from './planner.js';
import { RunOptions } from './model.js';

/** Where a queue is. */
interface QueueAddress {
    /** `redis://[[USER]:PASSWORD@]HOST[:PORT][/DATABASE]`, or `rediss://` for TLS. */
    url: string;
    /** For a URL that has none. */
    password?: string;
}

interface OpenOptions extends QueueAddress, Pick<RunOptions, "onWarning"> {
    /** An abort while it connects rejects with the signal's reason. Later it has no effect. */
    signal?: AbortSignal;
}

interface Timing {
    /** Seconds between checks on jobs, workers and Redis. A dead worker's job is back after 10 to 15 of them. */
    interval?: number;
}

interface QueueOptions extends OpenOptions, Timing {
    /** The seconds that the study has left. A Redis that does not answer at the start is not waited for longer. */
    timeLimit?: number;
    /** The most jobs on the queue at once. Default 1,024. */
    size?: number;
    /** Seconds to wait for a Redis that has gone or refuses commands, or for a worker of this release among others. Default 60. */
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

interface WorkerOptions extends OpenOptions, Timing {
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
/** Solves the jobs of studies from a queue, until it is closed. It outlasts any break or error of Redis. */
declare function startWorker(options: WorkerOptions): Promise<QueueWorker>;

export { type QueueAddress, type QueueOptions, type QueuePool, type QueueWorker, type WorkerOptions, openQueue, startWorker };
