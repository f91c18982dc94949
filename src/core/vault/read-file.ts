import { closeSync, constants, fstatSync, openSync, readSync } from "node:fs";
import { MAX_NOTE_BYTES } from "../../common/limits.ts";
import { decodeFile } from "./decode.ts";
import type { Stamp } from "./stamp.ts";
import type { Location } from "./system.ts";

/** Without O_NONBLOCK, a file that has become a pipe since it was listed would hang the run. */
const VAULT_FLAGS = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0);
const BLOCK_BYTES = 512;
const CHUNK_BYTES = 256 << 10;
export const SCRATCH_BYTES = 512 << 10;

export interface Readable {
  readonly path: string;
  readonly location: Location;
  stamp?: Stamp | undefined;
}

/** Reads to the end of the file or of the buffer, and gives the position reached. */
function fill(descriptor: number, buffer: Buffer, start: number, mayBePipe: boolean): number {
  let end = start;
  while (end < buffer.length) {
    const count = readSync(descriptor, buffer, end, buffer.length - end, null);
    end += count;
    // Before its end a file comes in whole blocks, so an odd count spares the read that would return nothing.
    if (count === 0 || (!mayBePipe && count % BLOCK_BYTES !== 0)) break;
  }
  return end;
}

function readAll(descriptor: number, scratch: Buffer, mayBePipe: boolean): Buffer {
  let buffer = scratch;
  let length = fill(descriptor, buffer, 0, mayBePipe);
  while (length === buffer.length) {
    const size = Math.max(length, fstatSync(descriptor).size);
    if (size > MAX_NOTE_BYTES) throw new Error("over the limit of 64 MiB");
    const larger = Buffer.allocUnsafe(size > length ? size + 1 : Math.min(length * 2, MAX_NOTE_BYTES + 1));
    buffer.copy(larger);
    buffer = larger;
    length = fill(descriptor, buffer, length, mayBePipe);
  }
  return buffer.subarray(0, length);
}

/** The bytes are a view of `scratch` if they fit. Throws what the system does. */
export function readWhole(location: Location, scratch: Buffer, mayBePipe = false): Buffer {
  const descriptor = openSync(location, mayBePipe ? constants.O_RDONLY : VAULT_FLAGS);
  try {
    return readAll(descriptor, scratch, mayBePipe);
  } finally {
    closeSync(descriptor);
  }
}

export interface SavedBytes {
  size: number;
  /** Fresh buffers of `size` bytes in all, or fewer if the file shrinks. It is open only while they are taken. */
  chunks: Iterable<Buffer>;
}

function* chunksOf(location: Location, size: number): Generator<Buffer> {
  const descriptor = openSync(location, VAULT_FLAGS);
  try {
    for (let left = size; left > 0; ) {
      const chunk = Buffer.allocUnsafe(Math.min(left, CHUNK_BYTES));
      const length = fill(descriptor, chunk, 0, true);
      if (length === 0) return;
      left -= length;
      yield chunk.subarray(0, length);
    }
  } finally {
    closeSync(descriptor);
  }
}

/** Opens the file at once, so that one which cannot be read is known before its size is passed on. */
export function readInChunks(location: Location): SavedBytes {
  const descriptor = openSync(location, VAULT_FLAGS);
  try {
    const { size } = fstatSync(descriptor);
    return { size, chunks: chunksOf(location, size) };
  } finally {
    closeSync(descriptor);
  }
}

/** Each path that `readNamedText` was given, whether or not it could be read. `--watch` follows them. */
export const namedFiles = new Set<string>();

/** A file that the user named, which may be a pipe, or standard input for 0. */
export function readNamedText(location: string | 0): string {
  if (location !== 0) namedFiles.add(location);
  const scratch = Buffer.allocUnsafe(SCRATCH_BYTES);
  return decodeFile(location === 0 ? readAll(0, scratch, true) : readWhole(location, scratch, true)).bytes.toString();
}
