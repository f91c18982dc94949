// Starts the programs of `guest/` in this thread's single QuickJS engine, each from an image of the engine's memory.
import { cached } from "../../../common/collections.ts";
import type { Library, Program } from "./messages.ts";
import { unpacked } from "./packed.ts";
import { type Handle, QuickJs, type Snapshot, type Supervisor, UNDEFINED_HANDLE } from "./quickjs.ts";

const PACKED_IMAGES: Record<Program, () => string> = {
  dataview: () => require("#sandbox/dataview"),
  tasks: () => require("#sandbox/tasks"),
};

const PACKED_LIBRARIES: Record<Library, () => string> = {
  luxon: () => require("#sandbox/luxon"),
  moment: () => require("#sandbox/moment"),
  selectors: () => require("#sandbox/selectors"),
  web: () => require("#sandbox/web"),
};

export const isLibrary = (name: string): name is Library => Object.hasOwn(PACKED_LIBRARIES, name);

/** The host functions that `guest/host.ts` declares. A function's id is its index in this array. */
export const HOST_FUNCTIONS = ["askHost", "evaluate", "compile", "loadLibrary"] as const;

const MAX_IMAGE_BYTES = 64 << 20;
const HEADER_BYTES = 8;

export interface Image {
  snapshot: Snapshot;
  /**
   * An upper bound on the size of any free block in the heap, which `QuickJs.snapshot` needs to find the heap's end.
   */
  maxGap?: number;
  /** The program's exported function, which handles the host's requests. */
  answer: Handle;
  libraries: Map<Library, Handle>;
}

/** A no-op supervisor for loading. Only vori's own code runs then, which needs no time limit and sends no requests. */
const WHILE_LOADING: Supervisor = { tick() {}, now: () => 0, call: () => UNDEFINED_HANDLE };

/** Runs a CommonJS bundle, and returns the value of the expression `wanted`. */
function load(
  engine: QuickJs,
  name: string,
  source: string,
  wanted = "module.exports",
  functions: Handle[] = [],
): Handle {
  const body = `"use strict"; const module = { exports: {} }, exports = module.exports; ${source}`;
  const loader = engine.evaluate(`(function (${HOST_FUNCTIONS.join()}) { ${body}\nreturn ${wanted}; })`, name);
  const result = engine.call(loader, functions);
  const thrown = engine.takeException(result);
  if (thrown) throw new Error(`${name} does not load in the sandbox: ${engine.textOf(thrown)}`);
  return result;
}

/**
 * Loads a program into a new engine and encodes its image: the handle of `answer`, the size of the globals, the globals
 * and the heap. The build does this, because unpacking an image takes a fraction of the time of parsing the program.
 */
export function buildImage(program: Program, source: string): Uint8Array {
  const engine = new QuickJs(WHILE_LOADING);
  const functions = HOST_FUNCTIONS.map((_, id) => engine.newFunction(id));
  const answer = load(engine, program, source, "module.exports.default", functions);
  const { globals, heap } = engine.snapshot();
  const header = Buffer.alloc(HEADER_BYTES);
  header.writeUInt32LE(answer, 0);
  header.writeUInt32LE(globals.length, 4);
  return Buffer.concat([header, globals, heap]);
}

function decodeImage(bytes: Uint8Array): Image {
  const header = Buffer.from(bytes.subarray(0, HEADER_BYTES));
  const heapStart = HEADER_BYTES + header.readUInt32LE(4);
  const snapshot = { globals: bytes.subarray(HEADER_BYTES, heapStart), heap: bytes.subarray(heapStart) };
  return { snapshot, answer: header.readUInt32LE(0), libraries: new Map() };
}

export class Programs {
  readonly engine = new QuickJs(WHILE_LOADING);
  private readonly images = new Map<Program, Image>();
  /**
   * The libraries that any script has used so far. They are added to the snapshot, so that later scripts need not load
   * them.
   */
  private readonly wanted = new Set<Library>();
  private loaded = new Map<Library, Handle>();

  /** Resets the engine to a saved image, or else to the freshly loaded program. Returns the program's request handler. */
  start(program: Program, supervisor: Supervisor, saved?: Image): Handle {
    const { engine } = this;
    engine.supervisor = WHILE_LOADING;
    const image = saved ?? cached(this.images, program, () => decodeImage(unpacked(PACKED_IMAGES[program]())));
    engine.restore(image.snapshot);
    this.loaded = new Map(image.libraries);
    if (this.wanted.size > image.libraries.size) {
      for (const name of this.wanted) this.library(name);
      image.snapshot = engine.snapshot(image.maxGap);
      image.libraries = new Map(this.loaded);
    }
    engine.supervisor = supervisor;
    return image.answer;
  }

  /** Saves the engine's state, for `start`. Returns undefined if it is too large to copy for each script. */
  save(answer: Handle): Image | undefined {
    const maxGap = 1.5 * MAX_IMAGE_BYTES;
    const snapshot = this.engine.snapshot(maxGap);
    if (snapshot.heap.length > MAX_IMAGE_BYTES) return undefined;
    return { snapshot, maxGap, answer, libraries: new Map(this.loaded) };
  }

  /** Loads a library if necessary, and returns its exports. */
  library(name: Library): Handle {
    this.wanted.add(name);
    return cached(this.loaded, name, () =>
      load(this.engine, name, Buffer.from(unpacked(PACKED_LIBRARIES[name]())).toString()),
    );
  }
}
