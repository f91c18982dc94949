import wasm from "#kernel/wasm";
import { commentHost } from "./host/comments.ts";
import { fenceHost } from "./host/fences.ts";
import { htmlHost } from "./host/html.ts";
import { idHost } from "./host/ids.ts";
import { itemHost } from "./host/items.ts";
import { letterHost } from "./host/letters.ts";
import { memory } from "./host/memory.ts";
import { referenceHost } from "./host/references.ts";
import { spanHost } from "./host/spans.ts";
import { structureHost } from "./host/structure.ts";

/**
 * The exports of the WebAssembly module built from `kernel/index.ts`. The compiler does not check this interface
 * against that file, so keep the two in sync by hand.
 */
export interface Kernel {
  memory: { buffer: ArrayBuffer };
  reserve(bytes: number): number;
  scan(start: number, end: number, firstLine: number, wanted: number): void;
  containsCheckbox(start: number, end: number): number;
  containsNulOrCr(start: number, end: number): number;
  bareClosingFence(start: number, end: number): number;
  setNeedle(start: number, end: number, inLinks: boolean): void;
  findNeedle(start: number, end: number, bodyStart: number): number;
  newlinesIn(start: number, end: number): number;
  codeUnitsIn(start: number, end: number): number;
  plainYamlToJson(start: number, end: number, output: number): number;
  plainYamlKeys(): number;
  escapeJson(start: number, end: number, output: number): number;
  countMatches(start: number, end: number, textStart: number, textEnd: number, matchCase: boolean): number;
  nextMatch(start: number, end: number): number;
  blank(start: number, end: number): number;
  blankAddresses(start: number, end: number): void;
  beginWords(place: number, slotCount: number): number;
  addWords(start: number, end: number, times: number): number;
}

declare const WebAssembly: {
  Module: new (bytes: Buffer) => object;
  Instance: new (module: object, imports: object) => { exports: Kernel };
};

function instantiate(): Kernel {
  const imports = {
    host: {
      ...referenceHost,
      ...structureHost,
      ...htmlHost,
      ...commentHost,
      ...itemHost,
      ...fenceHost,
      ...idHost,
      ...spanHost,
    },
    letters: letterHost,
  };
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(wasm, "base64")), imports).exports;
  } catch {
    // Fall back to the JavaScript build. WebAssembly fails on old processors without SIMD and under a low `ulimit -v`.
    const script: { instantiate(imports: object): Kernel } = require("#kernel/script");
    return script.instantiate(imports);
  }
}

export const kernel = instantiate();

/** The address of the kernel's input buffer, which contains one input at a time. */
export const INPUT = kernel.reserve(0);
/** The worst-case growth of JSON escaping: one byte can become six, as in `\u0000`. */
const MAX_JSON_EXPANSION = 6;
const SPARE_BYTES = 8 << 20;
let capacity = -1;

function ensureCapacity(bytes: number): void {
  if (bytes <= capacity) return;
  // Growing is slow, and memory that is never touched is free.
  capacity = bytes + SPARE_BYTES;
  kernel.reserve(capacity);
  memory.bytes = Buffer.from(kernel.memory.buffer);
}

/** The buffer currently copied to `INPUT`, or undefined if that copy may have been modified. */
let loaded: Buffer | undefined;

/** Terminates the input with a zero byte, so that the kernel's lookahead never sees leftovers of the previous input. */
function endInput(length: number, bytes: Buffer | undefined): number {
  loaded = bytes;
  memory.bytes[INPUT + length] = 0;
  return INPUT + length;
}

/**
 * Copies the bytes to `INPUT` and returns their end address. The copy is skipped if the same buffer was loaded last, so
 * callers must not modify a buffer after loading it.
 */
export function loadBytes(bytes: Buffer): number {
  if (bytes === loaded) return INPUT + bytes.length;
  ensureCapacity(bytes.length);
  memory.bytes.set(bytes, INPUT);
  return endInput(bytes.length, bytes);
}

/** Like `loadBytes`, for kernel calls that modify their input. The next load always copies again. */
export function loadMutable(bytes: Buffer): number {
  const end = loadBytes(bytes);
  loaded = undefined;
  return end;
}

export function loadText(text: string): number {
  // A UTF-16 code unit takes at most three bytes in UTF-8.
  ensureCapacity(text.length * 3);
  return endInput(memory.bytes.write(text, INPUT), undefined);
}

/** Returns an address after the input's `end` with enough space to JSON-escape `bytes` bytes. */
export const outputAfter = (end: number, bytes: number): number => roomAfter(end, bytes * MAX_JSON_EXPANSION);

/** Returns an address after the input's `end` with `bytes` bytes of free space. */
export function roomAfter(end: number, bytes: number): number {
  ensureCapacity(end + 1 - INPUT + bytes);
  return end + 1;
}
