import { applyEdits } from "../../common/edits.ts";
import { causeOf, errorCode } from "../../common/errors.ts";
import { collectGarbage } from "../../common/garbage.ts";
import { isCanvasName, isPageName } from "../../common/paths.ts";
import { locateFrontmatter, type Source } from "../markdown/frontmatter/locate.ts";
import { decodeFile, decodeKeepingForm } from "./decode.ts";
import { type Dialect, inObsidian, syntaxOf } from "./dialect.ts";
import type { Needle } from "./needle.ts";
import type { ProblemLog } from "./problems.ts";
import { type Readable, readInChunks, readWhole, type SavedBytes, SCRATCH_BYTES } from "./read-file.ts";
import { inSavedForm, Redaction, type Redactor, redactedCanvas } from "./redaction.ts";
import { tryStat } from "./system.ts";

/** The size limit of the source cache. Notes that do not fit are reread when needed. */
const MAX_CACHE_BYTES = 64 << 20;
/** Replaces the text of a canvas that cannot be redacted. Like the original, it is deliberately invalid JSON. */
const UNREADABLE_CANVAS = "?";
/** The initial buffer size for settings files. The buffer grows if a file is larger. */
const SETTINGS_BYTES = 16 << 10;
const READS_BETWEEN_COLLECTIONS = 4096;

/**
 * Reads a vault's files into one reused buffer, which is faster than allocating for each file. The last note is cached,
 * so consecutive lookups on one note cost a single read.
 */
export class Reader {
  /** Called before each read, for showing progress. */
  onRead: (() => void) | undefined;
  /** Returns a note's dialect. `Vault` sets this after detecting the folder's kind, before any note is read. */
  dialectOf: (path: string) => Dialect = inObsidian;
  /** True if a file changed between being listed and being read, so results may mix old and new content. */
  isTorn = false;
  private readonly scratch = Buffer.allocUnsafe(SCRATCH_BYTES);
  private lastFile: Readable | undefined;
  private lastSource: Source | undefined;
  private readonly cache = new Map<Readable, Source>();
  private cachedBytes = 0;
  private cacheUsers = 0;
  private reads = 0;

  /** The line mappings of the notes that the redactor has removed text from. */
  readonly redactions = new WeakMap<Readable, Redaction>();

  /** If a `redactor` is given, no method returns the text that it removes. */
  constructor(
    readonly problems: ProblemLog,
    private readonly redactor?: Redactor,
  ) {}

  /**
   * Returns a note's source, valid until another file is read. An unreadable note is logged as a problem and treated as
   * empty.
   */
  source(file: Readable): Source {
    return this.cachedSource(file) ?? this.loadSource(file, this.saved(file));
  }

  /** Returns the bytes of a note's source in a buffer that later reads do not overwrite. */
  lastingBytes(file: Readable): Buffer {
    const { bytes } = this.source(file);
    return this.cache.has(file) ? bytes : Buffer.from(bytes);
  }

  /** Like `source`, but returns undefined without decoding if the note's raw bytes cannot contain the needle. */
  sourceWith(file: Readable, needle: Needle): Source | undefined {
    // When caching, load the note even if it does not match. Otherwise the next search would read it again.
    const source = this.cacheUsers > 0 || this.redactor ? this.source(file) : this.cachedSource(file);
    if (source) return source;
    const saved = this.saved(file);
    return needle.mayBeIn(saved) ? this.loadSource(file, saved) : undefined;
  }

  text(file: Readable): string {
    const { redactor } = this;
    if (redactor && isPageName(file.path)) return this.source(file).bytes.toString();
    const text = this.decoded(file, this.saved(file)).toString();
    if (!redactor || !isCanvasName(file.path)) return text;
    return redactedCanvas(text, file.path, redactor) ?? UNREADABLE_CANVAS;
  }

  /**
   * Reads a file into a separate buffer, because a site's configuration may be loaded while a note's bytes are still in
   * use.
   */
  settingsText(file: Readable): string {
    return this.decoded(file, this.saved(file, Buffer.allocUnsafe(SETTINGS_BYTES))).toString();
  }

  savedText(file: Readable): string {
    const left = this.redactor && this.text(file);
    const saved = decodeKeepingForm(this.saved(file));
    const redaction = this.redactions.get(file);
    return left !== undefined && redaction ? inSavedForm(left, saved, redaction) : saved;
  }

  /** Returns a file's bytes for copying, redacted if there is a redactor. Throws file system errors. */
  savedBytes(file: Readable): SavedBytes {
    this.checkUnchanged(file);
    const bytes = readInChunks(file.location);
    if (!this.redactor || !(isPageName(file.path) || isCanvasName(file.path))) return bytes;
    const text = isPageName(file.path) ? this.savedText(file) : this.text(file);
    if (text === UNREADABLE_CANVAS) throw new Error("it is not valid JSON, so its comments cannot be taken out");
    return { size: Buffer.byteLength(text), chunks: [Buffer.from(text)] };
  }

  /**
   * Caches note sources until the returned function is called. Use it for work that visits the same notes repeatedly.
   */
  cacheSources(): () => void {
    this.cacheUsers++;
    return () => {
      if (--this.cacheUsers > 0) return;
      this.cache.clear();
      this.cachedBytes = 0;
    };
  }

  get isCaching(): boolean {
    return this.cacheUsers > 0;
  }

  release(file: Readable): void {
    this.cachedBytes -= this.cache.get(file)?.bytes.length ?? 0;
    this.cache.delete(file);
  }

  checkUnchanged({ fingerprint, location }: Readable): void {
    if (fingerprint && !fingerprint.matches(tryStat(location))) this.isTorn = true;
  }

  private cachedSource(file: Readable): Source | undefined {
    return this.lastFile === file ? this.lastSource : this.cacheUsers > 0 ? this.cache.get(file) : undefined;
  }

  private loadSource(file: Readable, saved: Buffer): Source {
    const source = locateFrontmatter(this.decoded(file, saved));
    source.syntax = syntaxOf(this.dialectOf(file.path), file.path);
    if (this.redactor) this.redact(file, source, this.redactor);
    source.isAsSaved = source.bytes === saved;
    if (this.cacheUsers > 0 && this.cachedBytes + source.bytes.length <= MAX_CACHE_BYTES) {
      source.bytes = Buffer.from(source.bytes);
      this.cachedBytes += source.bytes.length;
      this.cache.set(file, source);
    }
    if (source.problem) this.problems.add(source.problem.rule, file.path, source.problem.line, source.problem.cause);
    this.lastFile = file;
    this.lastSource = source;
    return source;
  }

  /** Applies the redactor to `source`. The frontmatter offsets stay valid, because only the body has comments. */
  private redact(file: Readable, source: Source, redactor: Redactor): void {
    const removals = redactor(source, file.path);
    if (removals.length === 0) return;
    const text = source.bytes.toString();
    source.bytes = Buffer.from(applyEdits(text, removals));
    this.redactions.set(file, new Redaction(text, removals));
  }

  private decoded({ path }: Readable, saved: Buffer): Buffer {
    const { bytes, problem } = decodeFile(saved);
    if (problem) this.problems.add(problem.rule, path, problem.line, problem.cause);
    return bytes;
  }

  private saved(file: Readable, buffer = this.scratch): Buffer {
    const { path, location } = file;
    this.onRead?.();
    if (++this.reads % READS_BETWEEN_COLLECTIONS === 0) collectGarbage();
    if (buffer === this.scratch) this.lastFile = undefined;
    try {
      return readWhole(location, buffer);
    } catch (error) {
      const cause = errorCode(error) === "ENOENT" ? "it vanished during the run" : causeOf(error);
      this.problems.add("unreadable", path, null, `not read: ${cause}`);
      // Errors such as EMFILE or EIO may be temporary, so clear the fingerprint to make the next refresh retry the
      // file.
      if (/^E(?!ACCES|PERM|NOENT)/.test(errorCode(error) ?? "")) file.fingerprint = undefined;
      return Buffer.alloc(0);
    } finally {
      this.checkUnchanged(file);
    }
  }
}
