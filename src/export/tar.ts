// Writes a POSIX tar archive of regular files. `modern-tar` gives the same bytes, but it opens a stream for each file,
// which took a tenth of the time of an export.
import { isAscii } from "../common/text.ts";

export interface Entry {
  name: string;
  /** Modification time in milliseconds since the Unix epoch. */
  modified: number;
  size: number;
  chunks: Iterable<Uint8Array>;
}

/** Creates an entry from text or bytes. A buffer is not copied, so the caller must not change it afterwards. */
export function entryWith(name: string, modified: number, content: string | Buffer): Entry {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  return { name, modified, size: bytes.length, chunks: [bytes] };
}

const BLOCK_BYTES = 512;
const OUTPUT_BYTES = 256 * BLOCK_BYTES;
const NAME_BYTES = 100;
const PREFIX_BYTES = 155;
/** The largest size or time that the eleven octal digits of a header can hold. */
const MAX_NUMBER = 8 ** 11 - 1;
/** The offsets of a header's fields. The owner and the group follow the mode, and the size is followed by the time. */
const AT = { mode: 100, size: 124, checksum: 148, type: 156, magic: 257, prefix: 345 };

const octal = (value: number, digits: number): string => `${value.toString(8).padStart(digits, "0")}\0`;

/** The fields that are the same in every header. The checksum counts as spaces while it is computed. */
const TEMPLATE = Buffer.alloc(BLOCK_BYTES);
TEMPLATE.write(octal(0o644, 7) + octal(0, 7) + octal(0, 7), AT.mode);
TEMPLATE.write(" ".repeat(8), AT.checksum);
TEMPLATE.write("ustar\x0000", AT.magic);

/** Splits a path between a header's `prefix` and `name` fields. Returns undefined if it does not fit. */
function splitPath(path: string): [prefix: string, name: string] | undefined {
  if (Buffer.byteLength(path) <= NAME_BYTES) return ["", path];
  for (let slash = path.lastIndexOf("/"); slash > 0; slash = path.lastIndexOf("/", slash - 1)) {
    const [prefix, name] = [path.slice(0, slash), path.slice(slash + 1)];
    if (Buffer.byteLength(name) > NAME_BYTES) break;
    if (Buffer.byteLength(prefix) <= PREFIX_BYTES) return [prefix, name];
  }
  return undefined;
}

/** A pax record starts with its own length, which includes the digits of that number. */
function paxRecord(key: string, value: string | number): string {
  const rest = ` ${key}=${value}\n`;
  const length = Buffer.byteLength(rest);
  return `${length + String(length + String(length).length).length}${rest}`;
}

/** Collects the archive in buffers of a fixed size, so that a small file costs no allocation. */
class Output {
  readonly full: Uint8Array[] = [];
  private buffer = Buffer.alloc(OUTPUT_BYTES);
  private length = 0;

  /** Adds a header at a block boundary. The type is "0" for a file, and "x" for the pax records of the next file. */
  header([prefix, name]: [string, string], size: number, seconds: number, type: "0" | "x"): void {
    const { buffer, length: start } = this;
    const numbers = [size, seconds].map((number) => octal(number > MAX_NUMBER ? 0 : number, 11));
    buffer.set(TEMPLATE, start);
    buffer.write(name, start, NAME_BYTES);
    buffer.write(numbers.join(""), start + AT.size);
    buffer.write(type, start + AT.type);
    buffer.write(prefix, start + AT.prefix, PREFIX_BYTES);
    let checksum = 0;
    for (let at = start; at < start + BLOCK_BYTES; at++) checksum += buffer[at] ?? 0;
    buffer.write(octal(checksum, 6), start + AT.checksum);
    this.advance(BLOCK_BYTES);
  }

  add(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length; ) {
      const count = Math.min(bytes.length - at, OUTPUT_BYTES - this.length);
      this.buffer.set(count === bytes.length ? bytes : bytes.subarray(at, at + count), this.length);
      at += count;
      this.advance(count);
    }
  }

  /** Adds zeros up to the next block boundary. */
  pad(): void {
    this.advance(-this.length & (BLOCK_BYTES - 1));
  }

  get rest(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  private advance(count: number): void {
    this.length += count;
    if (this.length < OUTPUT_BYTES) return;
    this.full.push(this.buffer);
    this.buffer = Buffer.alloc(OUTPUT_BYTES);
    this.length = 0;
  }
}

function addHeaders(output: Output, { name, modified, size }: Entry): void {
  const seconds = Math.floor(Math.max(0, modified) / 1000);
  // Windows' tar decodes a plain name in the local code page, so a non-ASCII name needs a UTF-8 pax record.
  const fields = isAscii(name) ? splitPath(name) : undefined;
  const pax =
    (seconds > MAX_NUMBER ? paxRecord("mtime", seconds) : "") +
    (fields ? "" : paxRecord("path", name)) +
    (size > MAX_NUMBER ? paxRecord("size", size) : "");
  if (pax !== "") {
    const paxName = Buffer.from(`PaxHeader/${name}`).toString("utf8", 0, NAME_BYTES);
    output.header(splitPath(paxName) ?? ["", paxName], Buffer.byteLength(pax), seconds, "x");
    output.add(Buffer.from(pax));
    output.pad();
  }
  output.header(fields ?? ["", name], size, seconds, "0");
}

/** Streams the archive. Each entry is requested only after the previous one is packed, so memory use stays constant. */
export async function* tarOf(entries: AsyncIterable<Entry>): AsyncGenerator<Uint8Array> {
  const output = new Output();
  for await (const entry of entries) {
    addHeaders(output, entry);
    let left = entry.size;
    for (const chunk of entry.chunks) {
      output.add(chunk);
      left -= chunk.length;
      if (output.full.length > 0) yield* output.full.splice(0);
    }
    // Pad to the size in the header, in case the file shrank while it was being read.
    if (left > 0) output.add(new Uint8Array(left));
    output.pad();
    if (output.full.length > 0) yield* output.full.splice(0);
  }
  output.add(new Uint8Array(2 * BLOCK_BYTES));
  yield* [...output.full, output.rest];
}
