// Jobs have megabytes of text in common. Threads get it in shared memory, and each reads it once.

export interface SharedText {
  id: number;
  bytes: SharedArrayBuffer;
}

/** Enough for a few studies that take turns on one worker. */
const MOST_KEPT = 8;

/** Makes each value once, and keeps those that were used last. */
function recent<Key, Value>(): (key: Key, make: () => Value) => Value {
  const values = new Map<Key, Value>();
  return (key, make) => {
    const value = values.get(key) ?? make();
    values.delete(key);
    values.set(key, value);
    if (values.size > MOST_KEPT) values.delete([...values.keys()][0]);
    return value;
  };
}

const written = recent<string, SharedText>();
const read = recent<number, string>();
let lastId = 0;

export const share = (text: string): SharedText =>
  written(text, () => {
    const bytes = new SharedArrayBuffer(Buffer.byteLength(text));
    Buffer.from(bytes).write(text);
    return { id: ++lastId, bytes };
  });

export const textOf = ({ id, bytes }: SharedText): string => read(id, () => Buffer.from(bytes).toString());
