import { InputError } from "@vplan/model";
import { Redis, ReplyError } from "ioredis";
import { type Server, safeMessage } from "./address.js";

const RETRY_MILLISECONDS = 250;
/** A server that is started along with us may refuse the first tries. */
const FIRST_TRIES = 8;
const FIRST_ANSWER_SECONDS = 15;

function createClient({ host, port, db, isSecure, username, password }: Server): Redis {
  const isName = /^[^:]*[a-z][^:]*$/i.test(host);
  const client = new Redis({
    ...{ host, port, db, username, password },
    tls: isSecure ? { servername: isName ? host : undefined } : undefined,
    protocol: 2,
    retryStrategy: () => RETRY_MILLISECONDS,
    // Commands wait out a restart. Those who send them decide when to give up.
    maxRetriesPerRequest: null,
    autoResubscribe: false,
    disconnectTimeout: RETRY_MILLISECONDS,
  });
  // Without a listener, ioredis prints each error whole.
  return client.on("error", () => {});
}

/** The library's error is not kept as a cause: it may hold the command that had the password. */
export function refusal(server: Server, error: unknown): InputError {
  const reason = safeMessage(error, server);
  const remedy = /WRONGPASS|NOAUTH|invalid password/.test(reason)
    ? "Check the user and the password"
    : /NOPERM/.test(reason)
      ? "Allow the user the keys and channels that start with vplan:"
      : "Check the URL, and that Redis runs there";
  return new InputError("invalid-option", `the queue at ${server.label} cannot be used: ${reason}`, remedy);
}

function firstAnswer(client: Redis): Promise<void> {
  return new Promise((resolve, reject) => {
    let tries = 0;
    const end = (error?: Error) => {
      clearTimeout(timer);
      client.off("error", onError).off("ready", end);
      if (error) reject(error);
      else resolve();
    };
    const onError = (error: Error) => {
      if (error instanceof ReplyError || ++tries === FIRST_TRIES) end(error);
    };
    const silence = new Error(`no answer in ${FIRST_ANSWER_SECONDS} s`);
    const timer = setTimeout(end, 1000 * FIRST_ANSWER_SECONDS, silence);
    client.on("error", onError).on("ready", end);
  });
}

/** Two clients of one Redis, for commands and for channels. Both come back by themselves after a break. */
export class Connection {
  readonly redis: Redis;
  readonly #listener: Redis;
  readonly #channels = new Set<string>();
  #lastError: unknown = "no answer";

  private constructor(readonly server: Server) {
    this.redis = createClient(server);
    this.#listener = createClient(server);
    this.redis.on("error", (error) => {
      this.#lastError = error;
    });
    this.redis.on("ready", () => {
      this.#lastError = "no answer";
    });
    this.#listener.on("ready", () => {
      if (this.#channels.size > 0) this.#listener.subscribe(...this.#channels).catch(() => {});
    });
  }

  /** Throws an `InputError` if Redis is not there or turns us away. */
  static async open(server: Server): Promise<Connection> {
    const connection = new Connection(server);
    try {
      await Promise.all([connection.redis, connection.#listener].map(firstAnswer));
      return connection;
    } catch (error) {
      connection.close();
      throw refusal(server, error);
    }
  }

  get isUp(): boolean {
    return this.redis.status === "ready" && this.#listener.status === "ready";
  }

  /** Why Redis is out of reach, if it is. */
  get trouble(): string {
    return safeMessage(this.#lastError, this.server);
  }

  onMessage(hear: (channel: string, message: string) => void): void {
    this.#listener.on("message", hear);
  }

  async subscribe(channels: string[]): Promise<void> {
    for (const channel of channels) this.#channels.add(channel);
    await this.#listener.subscribe(...channels);
  }

  /** By default, from all. */
  async unsubscribe(channels = [...this.#channels]): Promise<void> {
    for (const channel of channels) this.#channels.delete(channel);
    if (channels.length > 0) await this.#listener.unsubscribe(...channels);
  }

  close(): void {
    this.redis.disconnect();
    this.#listener.disconnect();
  }
}
