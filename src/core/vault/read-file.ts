import { closeSync, constants, fstatSync, openSync, readSync } from "node:fs";
import type { Range } from "../../common/edits.ts";
import { MAX_NOTE_BYTES } from "../../common/limits.ts";
import { decodeFile } from "./decode.ts";
import type { Fingerprint } from "./fingerprint.ts";
import type { Location } from "./system.ts";

/** Without O_NONBLOCK, a file that has become a pipe since it was listed would hang the run. */
const VAULT_FLAGS = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0);
const BLOCK_BYTES = 512;
const CHUNK_BYTES = 256 << 10;
export const SCRATCH_BYTES = 512 << 10;

export interface Readable {
  readonly path: string;
  readonly location: Location;
  fingerprint?: Fingerprint | undefined;
}

/** Reads until the file ends or the buffer is full, and returns the end offset in the buffer. */
function fill(descriptor: number, buffer: Buffer, start: number, mayBePipe: boolean): number {
  let end = start;
  while (end < buffer.length) {
    const count = readSync(descriptor, buffer, end, buffer.length - end, null);
    end += count;
    // Regular files are read in whole blocks, so a partial block means end of file. This saves a final empty read.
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

/** Reads a whole file. The result is a view of `scratch` if the file fits in it. Throws file system errors. */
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
  /** New buffers totalling `size` bytes, or fewer if the file shrinks. The file is open only during iteration. */
  chunks: Iterable<Buffer>;
}

function* chunksOf(location: Location, { start, end }: Range): Generator<Buffer> {
  const descriptor = openSync(location, VAULT_FLAGS);
  try {
    for (let position = start; position < end; ) {
      const chunk = Buffer.allocUnsafe(Math.min(end - position, CHUNK_BYTES));
      const length = readSync(descriptor, chunk, 0, chunk.length, position);
      if (length === 0) return;
      position += length;
      yield chunk.subarray(0, length);
    }
  } finally {
    closeSync(descriptor);
  }
}

/**
 * Returns the size of a file, or of a range of it, and a lazy iterator over its bytes. Opens the file up front, so that
 * an unreadable one throws early.
 */
export function readInChunks(location: Location, range?: Range): SavedBytes {
  const descriptor = openSync(location, VAULT_FLAGS);
  try {
    const part = range ?? { start: 0, end: fstatSync(descriptor).size };
    return { size: part.end - part.start, chunks: chunksOf(location, part) };
  } finally {
    closeSync(descriptor);
  }
}

/** Every path passed to `readNamedText`, even if reading it failed. `--watch` watches these paths. */
export const namedFiles = new Set<string>();

/** Reads and decodes a file named by the user, which may be a pipe. Pass 0 to read standard input. */
export function readNamedText(location: string | 0): string {
  if (location !== 0) namedFiles.add(location);
  const scratch = Buffer.allocUnsafe(SCRATCH_BYTES);
  return decodeFile(location === 0 ? readAll(0, scratch, true) : readWhole(location, scratch, true)).bytes.toString();
}
