import { checkOption, type RunOptions, ranges, reportUnknownOptions, warn } from "@vplan/model";
import type { Pool } from "@vplan/planner";
import { Worker } from "bullmq";
import { LRUCache } from "lru-cache";
import { type QueueAddress, safeMessage, serverAt } from "./address.js";
import { Connection, refusal } from "./connection.js";
import { ownRelease } from "./release.js";
import { Store, type Ticket } from "./store.js";
import { farewell, intervalOf, repeat, type Timing } from "./timing.js";

export interface WorkerOptions extends QueueAddress, Timing, Pick<RunOptions, "onWarning"> {
  /** Solves the jobs, `size` at once. It should use other threads: while this one is busy, its locks run out. */
  pool: Pool;
}

export interface QueueWorker {
  /** The queue's URL, without the user and the password. */
  readonly address: string;
  /** It takes the jobs of studies with the same release, and no others. */
  readonly release: string;
  /** Stops the solves that are under way. Their studies send those jobs again. */
  close(): Promise<void>;
}

// In intervals. BullMQ renews a lock at least twice in its life, and needs two checks to find a job stalled.
const LOCK_DURATION = 10;
const STALLED_CHECK = 2;
/** After a break, a study may take a moment longer than we do to listen again. */
const CHECKS_UNWANTED = 2;
/** Enough for a few studies that take turns. */
const MOST_PARTS_KEPT = 8;

const isTicket = (data: Partial<Ticket> | null): data is Ticket =>
  data?.body !== undefined &&
  Array.isArray(data.parts) &&
  data.parts.every((part) => typeof part === "string");

class RedisWorker implements QueueWorker {
  readonly address: string;
  readonly release: string;
  readonly #worker: Worker<Ticket>;
  readonly #parts: LRUCache<string, Promise<string | undefined>> = new LRUCache({ max: MOST_PARTS_KEPT });
  readonly #solves = new Set<AbortController>();
  readonly #stopTimers: (() => void)[];
  #wasUp = true;
  #closing: Promise<void> | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly store: Store,
    private readonly options: WorkerOptions,
    private readonly interval: number,
  ) {
    this.address = connection.server.label;
    this.release = store.release;
    this.#worker = new Worker<Ticket>(store.release, ({ id = "", data }) => this.#take(id, data), {
      connection: store.redis,
      prefix: store.prefix,
      concurrency: options.pool.size,
      lockDuration: LOCK_DURATION * interval,
      stalledInterval: STALLED_CHECK * interval,
      skipStalledCheck: true,
      runRetryDelay: interval,
      removeOnComplete: { count: 0 },
      removeOnFail: { count: 0 },
    });
    this.#worker.on("error", (error) => this.#report(error));
    this.#worker.on("drained", () => store.tidy().catch(() => {}));
    // `#take` never throws, so this is a job that BullMQ has twice found stalled.
    this.#worker.on("failed", (job) => {
      const reason =
        "two workers died or lost touch while on this job; it may need more memory than they have";
      store.tellFailure(job?.id ?? "", reason).catch(() => {});
    });
    this.#stopTimers = [
      repeat(interval, async () => this.#watchConnection()),
      repeat(interval, () => this.#recoverStalled().catch((error) => this.#report(error))),
    ];
  }

  /** Left to itself, BullMQ would check an empty queue too, and write its keys again each time. */
  async #recoverStalled(): Promise<void> {
    if (!(await this.store.hasActiveTickets())) return;
    await this.#worker.getBackend().moveStalledJobsToWait();
    await this.store.tidy();
  }

  /** A break is told of once, by the watch. A ticket that was lost in it is sent again by its study. */
  #report(error: Error & { code?: unknown }): void {
    const isOfBreak = !this.connection.isUp || error.code !== undefined || /lock/.test(error.message);
    if (!isOfBreak && !this.#closing) warn(this.options, `the queue reports: ${this.#wordsOf(error)}`);
  }

  #wordsOf(error: unknown): string {
    return safeMessage(error, this.connection.server);
  }

  #watchConnection(): void {
    const { isUp, trouble } = this.connection;
    if (isUp === this.#wasUp) return;
    this.#wasUp = isUp;
    warn(
      this.options,
      `the queue at ${this.address} is ${isUp ? "back" : `out of reach (${trouble}). Waiting`}`,
    );
  }

  /** Jobs that start together wait for one download. */
  async #part(digest: string): Promise<string | undefined> {
    const download = this.#parts.get(digest) ?? this.store.readPart(digest);
    this.#parts.set(digest, download);
    const text = await download.catch(() => undefined);
    if (text === undefined) this.#parts.delete(digest);
    return text;
  }

  /** A ticket that ends with no reply and no failure is sent again by any study that still wants it. */
  async #take(id: string, ticket: Ticket): Promise<void> {
    const solve = new AbortController();
    this.#solves.add(solve);
    let checksUnwanted = 0;
    const stopChecking = repeat(this.interval, async () => {
      checksUnwanted = (await this.store.isWanted(id).catch(() => true)) ? 0 : checksUnwanted + 1;
      if (checksUnwanted === CHECKS_UNWANTED) solve.abort();
    });
    try {
      if (!this.#closing && (await this.store.isWanted(id))) await this.#solve(id, ticket, solve.signal);
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      if (!solve.signal.aborted) await this.store.tellFailure(id, message).catch(() => {});
    } finally {
      stopChecking();
      this.#solves.delete(solve);
    }
  }

  async #solve(id: string, ticket: Ticket, signal: AbortSignal): Promise<void> {
    if (!isTicket(ticket) || this.store.idOf(ticket) !== id)
      throw new Error("the job was damaged on the queue");
    const parts = await Promise.all(ticket.parts.map((digest) => this.#part(digest)));
    const shared = parts.filter((text) => text !== undefined);
    if (shared.length < parts.length) return;
    signal.throwIfAborted();
    const warnings: string[] = [];
    const onWarning = (message: string) => warnings.push(message);
    const result = await this.options.pool.run(
      { format: "vplan-job", body: ticket.body, shared },
      { signal, onWarning },
    );
    // After an abort, a pool may give what it had so far, which must never be kept.
    if (!signal.aborted) await this.store.saveReply(id, { result, warnings });
  }

  async #close(): Promise<void> {
    for (const stop of this.#stopTimers) stop();
    for (const solve of this.#solves) solve.abort();
    // A close that waits for Redis cannot be hurried later, so the waiting is done apart.
    if (this.connection.isUp) await farewell(this.#worker.pause().then(() => this.store.tidy()));
    await farewell(this.#worker.close(true));
    this.connection.close();
  }

  close(): Promise<void> {
    this.#closing ??= this.#close();
    return this.#closing;
  }
}

/** Solves the jobs of studies from a queue, until it is closed. It outlasts any break in the connection. */
export async function startWorker(options: WorkerOptions): Promise<QueueWorker> {
  reportUnknownOptions("startWorker", options, ["url", "password", "pool", "interval"]);
  checkOption("pool.size", options.pool?.size ?? "missing", ranges.wholeFrom(1));
  const interval = intervalOf(options);
  const server = serverAt(options);
  const release = await ownRelease();
  const connection = await Connection.open(server);
  const store = new Store(connection.redis, server.db, release);
  try {
    await connection.subscribe([store.workersChannel]);
  } catch (error) {
    connection.close();
    throw refusal(server, error);
  }
  return new RedisWorker(connection, store, options, interval);
}
