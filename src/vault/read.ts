import { causeOf, errorCode } from "../common/errors.ts";
import { locateFrontmatter, type Source } from "../markdown/frontmatter/locate.ts";
import { decodeFile } from "./decode.ts";
import type { Needle } from "./needle.ts";
import type { ProblemLog } from "./problems.ts";
import { type Readable, readWhole, SCRATCH_BYTES } from "./read-file.ts";

/**
 * Reads every file of a vault into one buffer, which is faster than fresh memory for each. It keeps the last note, so
 * the facts of one note cost one read when they are asked for together.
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
    return this.lastFile === file && this.lastSource ? this.lastSource : this.keep(file, this.saved(file));
  }

  /** As `source`, but nothing, and no decoding, for a note whose bytes as saved cannot hold the needle's text. */
  sourceWith(file: Readable, needle: Needle): Source | undefined {
    if (this.lastFile === file) return this.lastSource;
    const saved = this.saved(file);
    return needle.mayBeIn(saved) ? this.keep(file, saved) : undefined;
  }

  text(file: Readable): string {
    return this.decoded(file, this.saved(file)).toString();
  }

  private keep(file: Readable, saved: Buffer): Source {
    const source = locateFrontmatter(this.decoded(file, saved));
    if (source.remark) this.problems.add(source.remark.rule, file.path, source.remark.line, source.remark.cause);
    this.lastFile = file;
    this.lastSource = source;
    return source;
  }

  private decoded({ path }: Readable, saved: Buffer): Buffer {
    const { bytes, remark } = decodeFile(saved);
    if (remark) this.problems.add(remark.rule, path, remark.line, remark.cause);
    return bytes;
  }

  private saved({ path, location }: Readable): Buffer {
    this.onRead?.();
    this.lastFile = undefined;
    try {
      return readWhole(location, this.scratch);
    } catch (error) {
      const cause = errorCode(error) === "ENOENT" ? "it vanished during the run" : causeOf(error);
      this.problems.add("unreadable", path, null, `not read: ${cause}`);
      return Buffer.alloc(0);
    }
  }
}
