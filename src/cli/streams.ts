import { fstatSync, writeSync } from "node:fs";
import { errorCode } from "../common/errors.ts";
import { tryStat } from "../core/vault/system.ts";

const BUFFER_BYTES = 64 << 10;

/** Thrown when the reader of the pipe has exited, as after `| head -1`. */
export class ClosedPipe extends Error {}

/**
 * Standard output or error. Writes are synchronous, so a slow reader applies backpressure and nothing is lost at exit.
 * `process.stdout` takes 10 ms to initialize, so it is used only for a terminal.
 */
class Stream {
  beforeWrite: (() => void) | undefined;
  /** When set, output is collected in this array instead of being written. */
  captured: Buffer[] | undefined;
  private buffer: Buffer | undefined;
  private length = 0;
  private cachedTerminal: NodeJS.WriteStream | null | undefined;

  constructor(private readonly descriptor: 1 | 2) {}

  get terminal(): NodeJS.WriteStream | null {
    if (this.cachedTerminal === undefined) {
      const stats = fstatSync(this.descriptor);
      const isDevice = process.platform === "win32" || (stats.isCharacterDevice() && !isNullDevice(stats.rdev));
      const stream = isDevice ? (this.descriptor === 1 ? process.stdout : process.stderr) : undefined;
      this.cachedTerminal = stream?.isTTY ? stream : null;
    }
    return this.cachedTerminal;
  }

  /** Appends to the output buffer, which `flush` writes. */
  add(piece: string | Buffer): void {
    this.buffer ??= Buffer.allocUnsafe(BUFFER_BYTES);
    // A UTF-16 code unit takes at most three bytes in UTF-8.
    const mostBytes = piece.length * (typeof piece === "string" ? 3 : 1);
    if (this.length + mostBytes > BUFFER_BYTES) this.flush();
    if (mostBytes > BUFFER_BYTES) this.write(typeof piece === "string" ? Buffer.from(piece) : piece);
    else if (typeof piece === "string") this.length += this.buffer.write(piece, this.length);
    else {
      this.buffer.set(piece, this.length);
      this.length += piece.length;
    }
  }

  flush(): void {
    const { buffer, length } = this;
    this.length = 0;
    if (buffer && length > 0) this.write(buffer.subarray(0, length));
  }

  /**
   * Probes for a closed reader with an empty write. That detects a closed socket, while a pipe fails only on real
   * output.
   */
  isOpen(): boolean {
    try {
      if (!this.terminal) this.write(Buffer.alloc(0));
      return true;
    } catch {
      return false;
    }
  }

  write(bytes: Buffer): void {
    if (this.captured) {
      this.captured.push(Buffer.from(bytes));
      return;
    }
    this.beforeWrite?.();
    // A Windows console takes text, not UTF-8.
    if (process.platform === "win32" && this.terminal) {
      this.terminal.write(bytes.toString());
      return;
    }
    for (let done = 0; ; ) {
      try {
        done += writeSync(this.descriptor, bytes, done);
        if (done === bytes.length) return;
      } catch (error) {
        const code = errorCode(error);
        if (code === "EAGAIN") Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
        else if (this.descriptor === 2) return;
        else throw code === "EPIPE" || code === "EOF" || code === "ECONNRESET" ? new ClosedPipe() : error;
      }
    }
  }
}

const isNullDevice = (device: number): boolean => tryStat("/dev/null")?.rdev === device;

export const stdout = new Stream(1);
export const stderr = new Stream(2);

export function print(lines: Iterable<string>): void {
  for (const line of lines) stdout.add(`${line}\n`);
  stdout.flush();
}

/** Prints pieces of text without adding newlines. */
export function printPieces(pieces: Iterable<string | Buffer>): void {
  for (const piece of pieces) stdout.add(piece);
  stdout.flush();
}

/** Exits with status 0, without waiting for worker threads. */
export const exitNow = (): never => process.exit(0);
