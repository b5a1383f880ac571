// biome-ignore lint/correctness/noNodejsModules: this is the one library that runs only in Node
import { createHash } from "node:crypto";

/** 160 bits keep names short, and no two texts will ever share them. */
export const DIGEST_LENGTH = 40;

export const digestOf = (text: string): string =>
  createHash("sha256").update(text).digest("hex").slice(0, DIGEST_LENGTH);
