import { closeSync, constants, fstatSync, openSync, readSync } from "node:fs";
import { causeOf, errorCode } from "../common/errors.ts";
import { MAX_NOTE_BYTES } from "../common/limits.ts";
import { locateFrontmatter, type Source } from "../markdown/frontmatter/locate.ts";
import { decodeFile } from "./decode.ts";
import type { ProblemLog } from "./problems.ts";
import type { Location } from "./system.ts";

/** Without O_NONBLOCK, a file that has become a pipe since it was listed would hang the run. */
const READ_FLAGS = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0);
const SCRATCH_BYTES = 1 << 20;
const BLOCK_BYTES = 512;
const TOO_LARGE = "over the limit of 64 MiB";

/** The bytes are a view of `scratch` if they fit, and last until it is used again. */
function readAll(descriptor: number, scratch: Buffer, mayBePipe: boolean): Buffer {
  let buffer = scratch;
  let length = 0;
  for (;;) {
    const count = readSync(descriptor, buffer, length, buffer.length - length, null);
    length += count;
    // Before its end a file comes in whole blocks, so an odd count spares the read that would return nothing.
    const isEnd = count === 0 || (!mayBePipe && length < buffer.length && count % BLOCK_BYTES !== 0);
    if (isEnd) return buffer.subarray(0, length);
    if (length < buffer.length) continue;
    const size = Math.max(length, fstatSync(descriptor).size);
    if (size > MAX_NOTE_BYTES) throw new Error(TOO_LARGE);
    const larger = Buffer.allocUnsafe(size > length ? size + 1 : Math.min(length * 2, MAX_NOTE_BYTES + 1));
    buffer.copy(larger);
    buffer = larger;
  }
}

function readFile(location: Location, scratch: Buffer, mayBePipe: boolean): Buffer {
  const descriptor = openSync(location, mayBePipe ? constants.O_RDONLY : READ_FLAGS);
  try {
    return readAll(descriptor, scratch, mayBePipe);
  } finally {
    closeSync(descriptor);
  }
}

/** Reads a file that the user named, which may be a pipe, or standard input for 0. Throws what the system does. */
export function readNamedText(location: string | 0): string {
  const scratch = Buffer.allocUnsafe(SCRATCH_BYTES);
  return decodeFile(
    location === 0 ? readAll(0, scratch, true) : readFile(location, scratch, true),
  ).bytes.toString();
}

export interface Readable {
  readonly path: string;
  readonly location: Location;
}

/**
 * Reads every file of a vault into one buffer, since fresh memory for each would double the time of a run. It keeps
 * the last note, so the facts of one note cost one read when they are asked for together.
 */
export class Reader {
  /** Called before each read, for showing progress. */
  onRead: (() => void) | undefined;
  private readonly scratch = Buffer.allocUnsafe(SCRATCH_BYTES);
  private lastFile: Readable | undefined;
  private lastSource: Source | undefined;

  constructor(readonly problems: ProblemLog) {}

  /** Valid until another file is read. An unreadable note is an empty one, with a problem. */
  source(file: Readable): Source {
    if (this.lastFile === file && this.lastSource) return this.lastSource;
    const source = locateFrontmatter(this.bytes(file));
    if (source.remark) this.problems.add(source.remark.rule, file.path, source.remark.line, source.remark.cause);
    this.lastFile = file;
    this.lastSource = source;
    return source;
  }

  text(file: Readable): string {
    return this.bytes(file).toString();
  }

  private bytes({ path, location }: Readable): Buffer {
    this.onRead?.();
    this.lastFile = undefined;
    try {
      const { bytes, remark } = decodeFile(readFile(location, this.scratch, false));
      if (remark) this.problems.add(remark.rule, path, remark.line, remark.cause);
      return bytes;
    } catch (error) {
      const cause = errorCode(error) === "ENOENT" ? "it vanished during the run" : causeOf(error);
      this.problems.add("unreadable", path, null, `not read: ${cause}`);
      return Buffer.alloc(0);
    }
  }
}
