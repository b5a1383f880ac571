import { InputError } from "@vplan/model";
import type { Connection } from "./connection.js";
import type { Store } from "./store.js";

/** Workers may be a moment behind their study, at the start or after a break. */
const CHECKS_BEFORE_WARNING = 2;

interface Trouble {
  kind: "redis" | "no-worker" | "other-release";
  reason: string;
  /** What to do once we give up. Without it, we wait for ever. */
  remedy?: string;
}

/** Tells why a study's jobs are not getting done, and decides when waiting is of no more use. */
export class Watch {
  #releases: string[] | undefined;
  #isAsking = false;
  #kind: Trouble["kind"] | undefined;
  // Checks are counted, not seconds: a process that was suspended has not waited for anything.
  #checks = 0;

  constructor(
    readonly connection: Connection,
    readonly store: Store,
    readonly mostChecks: number,
  ) {}

  #trouble(): Trouble | undefined {
    const { server, isUp, trouble } = this.connection;
    const { release } = this.store;
    if (this.#isAsking || !isUp || !this.#releases) {
      const reason = `the queue at ${server.label} is out of reach (${trouble})`;
      return { kind: "redis", reason, remedy: "Run the study again once Redis is back" };
    }
    if (this.#releases.includes(release)) return undefined;
    if (this.#releases.length === 0) {
      const reason = `no worker is on the queue at ${server.label}; start one with "vplan worker --queue URL"`;
      return { kind: "no-worker", reason };
    }
    const reason = `the workers at ${server.label} run release ${this.#releases.join(" and ")}, and this study needs ${release}`;
    return { kind: "other-release", reason, remedy: "Use the same builds of vplan and Node at both ends" };
  }

  /** Asks Redis which workers there are, for the next check. */
  async ask(): Promise<void> {
    if (this.#isAsking) return;
    this.#isAsking = true;
    this.#releases = await this.store.releasesOfWorkers().catch(() => undefined);
    this.#isAsking = false;
  }

  /** Call it once an interval while jobs wait. It gives the error that ends them, if it is time to give up. */
  check(warn: (message: string) => void): InputError | undefined {
    const trouble = this.#trouble();
    this.#checks = trouble?.kind === this.#kind ? this.#checks + 1 : 1;
    this.#kind = trouble?.kind;
    if (!trouble) return undefined;
    if (this.#checks === CHECKS_BEFORE_WARNING) warn(`${trouble.reason}. Waiting`);
    if (!trouble.remedy || this.#checks < this.mostChecks) return undefined;
    return new InputError("unsupported", trouble.reason, trouble.remedy);
  }
}
