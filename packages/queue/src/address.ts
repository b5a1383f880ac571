import { InputError } from "@vplan/model";

const DEFAULT_PORT = 6379;

/** Where a queue is. */
export interface QueueAddress {
  /** `redis://[[USER]:PASSWORD@]HOST[:PORT][/DATABASE]`, or `rediss://` for TLS. */
  url: string;
  /** For a URL that has none. */
  password?: string;
}

export interface Server {
  /** How messages name it: with no user and no password. */
  label: string;
  host: string;
  port: number;
  db: number;
  isSecure: boolean;
  username?: string;
  password?: string;
}

/** In a URL that cannot be read, any part may be the password, so none of it is quoted. */
function unreadable(): InputError {
  return new InputError(
    "invalid-option",
    "the queue's URL is not of the form redis://[[USER]:PASSWORD@]HOST[:PORT][/DATABASE]",
    "Use rediss:// for TLS, and percent-encode any / ? # or % in the password",
  );
}

function decoded(text: string): string | undefined {
  try {
    return decodeURIComponent(text) || undefined;
  } catch {
    throw unreadable();
  }
}

export function serverAt({ url, password: fallback }: QueueAddress): Server {
  if (!URL.canParse(url)) throw unreadable();
  const { protocol, hostname, port, pathname, search, hash, username, password } = new URL(url);
  const isRedis = protocol === "redis:" || protocol === "rediss:";
  if (!isRedis || !hostname || port === "0" || !/^(\/\d*)?$/.test(pathname) || search || hash)
    throw unreadable();
  const db = Number(pathname.slice(1));
  return {
    label: `${protocol}//${hostname}:${port || DEFAULT_PORT}${db ? `/${db}` : ""}`,
    host: hostname.replace(/^\[(.*)\]$/, "$1"),
    port: Number(port || DEFAULT_PORT),
    db,
    isSecure: protocol === "rediss:",
    username: decoded(username),
    password: decoded(password) ?? (fallback || undefined),
  };
}

/** An error's words, fit to print. Redis quotes a command that it does not know, even one with a password. */
export function safeMessage(error: unknown, { password }: Server): string {
  const cause = error instanceof AggregateError ? error.errors[0] : error;
  const message = (cause instanceof Error ? cause.message : String(cause))
    .replace(/,? with args beginning with[\s\S]*/, "")
    .replace(/\.\s*$/, "");
  return password ? message.replaceAll(password, "***") : message;
}
