/** A seeded stream of uniform numbers strictly between 0 and 1 (xoshiro128**), the same on every platform. */
export function createRandom(seed: number): () => number {
  const state = new Int32Array(4);
  let mix = (seed | 0) ^ Math.imul(Math.floor(seed / 2 ** 32), 0x85ebca6b);
  for (let i = 0; i < state.length; i++) {
    mix = (mix + 0x9e3779b9) | 0;
    let z = Math.imul(mix ^ (mix >>> 16), 0x21f0aaad);
    z = Math.imul(z ^ (z >>> 15), 0x735a2d97);
    state[i] = z ^ (z >>> 15);
  }
  return () => {
    const scaled = Math.imul(state[1], 5);
    const word = Math.imul((scaled << 7) | (scaled >>> 25), 9);
    const shifted = state[1] << 9;
    state[2] ^= state[0];
    state[3] ^= state[1];
    state[1] ^= state[2];
    state[0] ^= state[3];
    state[2] ^= shifted;
    state[3] = (state[3] << 11) | (state[3] >>> 21);
    return ((word >>> 0) + 0.5) / 2 ** 32;
  };
}

/** The numbers from 0 to before `count`, shuffled. */
export function randomOrder(count: number, random: () => number): Int32Array {
  const order = new Int32Array(count);
  for (let i = 1; i < count; i++) {
    const j = Math.floor(random() * (i + 1));
    order[i] = order[j];
    order[j] = i;
  }
  return order;
}
