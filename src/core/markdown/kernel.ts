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

/** What `kernel/index.ts` exports. */
export interface Kernel {
  memory: { buffer: ArrayBuffer };
  reserve(bytes: number): number;
  scan(start: number, end: number, firstLine: number, wanted: number): void;
  holdsCheckbox(start: number, end: number): number;
  holdsZeroOrReturn(start: number, end: number): number;
  bareClosingFence(start: number, end: number): number;
  setNeedle(start: number, end: number, inLinks: boolean): void;
  findNeedle(start: number, end: number, bodyStart: number): number;
  newlinesIn(start: number, end: number): number;
  codeUnitsIn(start: number, end: number): number;
  plainYamlToJson(start: number, end: number, output: number): number;
  plainYamlKeys(): number;
  escapeJson(start: number, end: number, output: number): number;
  tallyText(start: number, end: number, textStart: number, textEnd: number, matchCase: boolean): number;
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

/** The bytes of which the input is still a true copy. */
let loaded: Buffer | undefined;

/** The zero after an input keeps what is left of the last from being taken for its next byte. */
function endInput(length: number, bytes: Buffer | undefined): number {
  loaded = bytes;
  memory.bytes[INPUT + length] = 0;
  return INPUT + length;
}

/** Copies the bytes to `INPUT`, unless they are there, and gives their end. Their owner must not change them. */
export function loadBytes(bytes: Buffer): number {
  if (bytes === loaded) return INPUT + bytes.length;
  makeRoom(bytes.length);
  memory.bytes.set(bytes, INPUT);
  return endInput(bytes.length, bytes);
}

/** For a call that changes its input. */
export function loadToChange(bytes: Buffer): number {
  const end = loadBytes(bytes);
  loaded = undefined;
  return end;
}

export function loadText(text: string): number {
  // A code unit takes at most three bytes.
  makeRoom(text.length * 3);
  return endInput(memory.bytes.write(text, INPUT), undefined);
}

/** Gives a place after the input's `end` with room for the JSON of so many bytes. */
export const outputAfter = (end: number, bytes: number): number => roomAfter(end, bytes * MOST_GROWTH);

/** Gives a place after the input's `end` with room for so many bytes. */
export function roomAfter(end: number, bytes: number): number {
  makeRoom(end + 1 - INPUT + bytes);
  return end + 1;
}
