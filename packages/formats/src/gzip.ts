import { InputError } from "@vplan/model";
import { concatenate } from "./concatenate.js";

export const damagedGzip = () =>
  new InputError("syntax", "the gzip file is damaged or incomplete", "Fetch or pack it again");

/** Unpacks a gzip file of at most `most` bytes. The platform's stream checks the checksum. */
export async function gunzip(bytes: Uint8Array, most: number): Promise<Uint8Array> {
  const reader = new Blob([new Uint8Array(bytes)])
    .stream()
    .pipeThrough(new DecompressionStream("gzip"))
    .getReader();
  const damaged = () => {
    throw damagedGzip();
  };
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (;;) {
    const { done, value } = await reader.read().catch(damaged);
    if (done) break;
    size += value.length;
    if (size > most) {
      await reader.cancel();
      const reason = `the file unpacks to more than the limit of ${most / 2 ** 20} MiB`;
      throw new InputError("limit", reason, "Check that it is the right file");
    }
    chunks.push(value);
  }
  return concatenate(chunks);
}
