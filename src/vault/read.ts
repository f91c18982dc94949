import { causeOf, errorCode } from "../common/errors.ts";
import { locateFrontmatter, type Source } from "../markdown/frontmatter/locate.ts";
import { decodeFile } from "./decode.ts";
import type { ProblemLog } from "./problems.ts";
import { type Readable, readWhole, SCRATCH_BYTES } from "./read-file.ts";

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
      const { bytes, remark } = decodeFile(readWhole(location, this.scratch));
      if (remark) this.problems.add(remark.rule, path, remark.line, remark.cause);
      return bytes;
    } catch (error) {
      const cause = errorCode(error) === "ENOENT" ? "it vanished during the run" : causeOf(error);
      this.problems.add("unreadable", path, null, `not read: ${cause}`);
      return Buffer.alloc(0);
    }
  }
}
