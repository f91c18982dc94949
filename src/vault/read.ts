import { closeSync, constants, fstatSync, openSync, readSync } from "node:fs";
import { causeOf, errorCode } from "../common/errors.ts";
import { MAX_NOTE_BYTES } from "../common/limits.ts";
import { locateFrontmatter, type Source } from "../markdown/frontmatter/locate.ts";
import { decodeFile } from "./decode.ts";
import type { ProblemLog } from "./problems.ts";
import type { Location } from "./system.ts";

/** Without O_NONBLOCK, a file that has become a pipe since it was listed would hang the run. */
const READ_FLAGS = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0);
const SCRATCH_BYTES = 256 << 10;
const TOO_LARGE = "over the limit of 64 MiB";

/** The bytes are a view of `scratch` if they fit, and last until it is used again. */
function readAll(descriptor: number, scratch: Buffer): Buffer {
  let buffer = scratch;
  let length = 0;
  for (;;) {
    const count = readSync(descriptor, buffer, length, buffer.length - length, null);
    if (count === 0) return buffer.subarray(0, length);
    length += count;
    if (length < buffer.length) continue;
    const size = Math.max(length, fstatSync(descriptor).size);
    if (size > MAX_NOTE_BYTES) throw new Error(TOO_LARGE);
    const larger = Buffer.allocUnsafe(size > length ? size + 1 : Math.min(length * 2, MAX_NOTE_BYTES + 1));
    buffer.copy(larger);
    buffer = larger;
  }
}

function readFile(location: Location, flags: number, scratch: Buffer): Buffer {
  const descriptor = openSync(location, flags);
  try {
    return readAll(descriptor, scratch);
  } finally {
    closeSync(descriptor);
  }
}

/** Reads a file that the user named, which may be a pipe, or standard input for 0. Throws what the system does. */
export function readNamedText(location: string | 0): string {
  const scratch = Buffer.allocUnsafe(SCRATCH_BYTES);
  return decodeFile(
    location === 0 ? readAll(0, scratch) : readFile(location, constants.O_RDONLY, scratch),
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
    for (const { rule, line, cause } of source.remarks) this.problems.add(rule, file.path, line, cause);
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
      const { bytes, remark } = decodeFile(readFile(location, READ_FLAGS, this.scratch));
      if (remark) this.problems.add(remark.rule, path, remark.line, remark.cause);
      return bytes;
    } catch (error) {
      const cause = errorCode(error) === "ENOENT" ? "it vanished during the run" : causeOf(error);
      this.problems.add("unreadable", path, null, `not read: ${cause}`);
      return Buffer.alloc(0);
    }
  }
}
