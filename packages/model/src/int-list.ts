const FIRST_LENGTH = 64;

/** A growing list of 32-bit integers. Millions of them in a plain array would keep the garbage collector busy. */
export class IntList {
  #items = new Int32Array(FIRST_LENGTH);
  length = 0;

  #makeRoom(count: number): void {
    if (this.length + count <= this.#items.length) return;
    const grown = new Int32Array(2 * (this.length + count));
    grown.set(this.#items);
    this.#items = grown;
  }

  push(value: number): void {
    this.#makeRoom(1);
    this.#items[this.length++] = value;
  }

  pushAll(values: ArrayLike<number>): void {
    this.#makeRoom(values.length);
    const items = this.#items;
    const start = this.length;
    for (let i = 0; i < values.length; i++) items[start + i] = values[i];
    this.length += values.length;
  }

  toArray(): Int32Array {
    return this.#items.slice(0, this.length);
  }

  /** As the starts of slices: the items, and then the end of the last slice. */
  toStarts(end: number): Int32Array {
    const starts = new Int32Array(this.length + 1);
    starts.set(this.#items.subarray(0, this.length));
    starts[this.length] = end;
    return starts;
  }
}
