import wasm from "#kernel/wasm";
import { htmlHost } from "./host/html.ts";
import { memory } from "./host/memory.ts";
import { referenceHost } from "./host/references.ts";
import { structureHost } from "./host/structure.ts";

/** What `kernel/index.ts` exports. */
export interface Kernel {
  memory: { buffer: ArrayBuffer };
  reserve(bytes: number): number;
  scan(start: number, end: number, firstLine: number, wanted: number): void;
  nameKey(start: number, end: number): number;
  setNeedle(start: number, end: number, inLinks: boolean): void;
  findNeedle(start: number, end: number, bodyStart: number): number;
  newlinesIn(start: number, end: number): number;
  plainYamlToJson(start: number, end: number, output: number): number;
  plainYamlKeys(): number;
  escapeJson(start: number, end: number, output: number): number;
}

declare const WebAssembly: {
  Module: new (bytes: Buffer) => object;
  Instance: new (module: object, imports: object) => { exports: Kernel };
};

function instantiate(): Kernel {
  const imports = { host: { ...referenceHost, ...structureHost, ...htmlHost } };
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(wasm, "base64")), imports).exports;
  } catch {
    // An old processor has no SIMD, and `ulimit -v` leaves no room for WebAssembly's address space.
    const script: { instantiate(imports: object): Kernel } = require("#kernel/script");
    return script.instantiate(imports);
  }
}

export const kernel = instantiate();

/** Where the input is put. There is one at a time. */
export const INPUT = kernel.reserve(0);
/** For an output in which a byte becomes an escape such as `\u0000`. */
const MOST_GROWTH = 6;
let room = -1;

function makeRoom(bytes: number): void {
  if (bytes <= room) return;
  room = Math.max(bytes, 1 << 20);
  kernel.reserve(room);
  memory.bytes = Buffer.from(kernel.memory.buffer);
}

/** The zero after an input keeps what is left of the last from being taken for its next byte. */
function endInput(length: number): number {
  memory.bytes[INPUT + length] = 0;
  return INPUT + length;
}

/** A code unit takes at most three bytes. */
const mostBytes = (input: Buffer | string): number => input.length * (typeof input === "string" ? 3 : 1);

/** Copies the bytes to `INPUT`, and gives their end. */
export function loadBytes(bytes: Buffer): number {
  makeRoom(bytes.length);
  memory.bytes.set(bytes, INPUT);
  return endInput(bytes.length);
}

export function loadText(text: string): number {
  makeRoom(mostBytes(text));
  return endInput(memory.bytes.write(text, INPUT));
}

/** Leaves room for JSON from one past the end. */
export function loadForJson(input: Buffer | string): number {
  makeRoom(mostBytes(input) * (1 + MOST_GROWTH));
  return typeof input === "string" ? loadText(input) : loadBytes(input);
}
