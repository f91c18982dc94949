// Loads the programs of `guest/` into this thread's single QuickJS engine, and keeps a memory snapshot of each to start
// scripts from.
import { cached } from "../../../common/collections.ts";
import type { Library, Program } from "./messages.ts";
import { unpacked } from "./packed.ts";
import { type Handle, QuickJs, type Snapshot, type Supervisor, UNDEFINED_HANDLE } from "./quickjs.ts";

const PACKED_SOURCES: Record<Program | Library, () => string> = {
  dataview: () => require("#sandbox/dataview"),
  tasks: () => require("#sandbox/tasks"),
  luxon: () => require("#sandbox/luxon"),
  moment: () => require("#sandbox/moment"),
  selectors: () => require("#sandbox/selectors"),
  web: () => require("#sandbox/web"),
};

export const isLibrary = (name: string): name is Library => ["luxon", "moment", "selectors", "web"].includes(name);

/** The host functions that `guest/host.ts` declares. A function's id is its index in this array. */
export const HOST_FUNCTIONS = ["askHost", "evaluate", "compile", "loadLibrary"] as const;

interface Image {
  snapshot: Snapshot;
  /** The program's exported function, which handles the host's requests. */
  answer: Handle;
  libraries: Map<Library, Handle>;
}

/** A no-op supervisor for loading. Only vori's own code runs then, which needs no time limit and sends no requests. */
const WHILE_LOADING: Supervisor = { tick() {}, now: () => 0, call: () => UNDEFINED_HANDLE };

export class Programs {
  readonly engine = new QuickJs(WHILE_LOADING);
  private readonly blank = this.engine.snapshot();
  private readonly images = new Map<Program, Image>();
  /**
   * The libraries that any script has used so far. They are added to the snapshot, so that later scripts need not load
   * them.
   */
  private readonly wanted = new Set<Library>();
  private loaded = new Map<Library, Handle>();

  /** Resets the engine to its state just after the program was loaded. Returns the program's request handler. */
  start(program: Program, supervisor: Supervisor): Handle {
    const { engine } = this;
    engine.supervisor = WHILE_LOADING;
    const image = cached(this.images, program, () => this.firstImage(program));
    engine.restore(image.snapshot);
    this.loaded = new Map(image.libraries);
    if (this.wanted.size > image.libraries.size) {
      for (const name of this.wanted) this.library(name);
      image.snapshot = engine.snapshot();
      image.libraries = new Map(this.loaded);
    }
    engine.supervisor = supervisor;
    return image.answer;
  }

  /** Loads a library if necessary, and returns its exports. */
  library(name: Library): Handle {
    this.wanted.add(name);
    return cached(this.loaded, name, () => this.load(name, "module.exports", []));
  }

  private firstImage(program: Program): Image {
    const { engine } = this;
    engine.restore(this.blank);
    const functions = HOST_FUNCTIONS.map((_, id) => engine.newFunction(id));
    const answer = this.load(program, "module.exports.default", functions);
    return { snapshot: engine.snapshot(), answer, libraries: new Map() };
  }

  private load(name: Program | Library, wanted: string, functions: Handle[]): Handle {
    const { engine } = this;
    const source = Buffer.from(unpacked(PACKED_SOURCES[name]())).toString();
    const body = `"use strict"; const module = { exports: {} }, exports = module.exports; ${source}`;
    const loader = engine.evaluate(`(function (${HOST_FUNCTIONS.join()}) { ${body}\nreturn ${wanted}; })`, name);
    const result = engine.call(loader, functions);
    const thrown = engine.takeException(result);
    if (thrown) throw new Error(`${name} does not load in the sandbox: ${engine.textOf(thrown)}`);
    return result;
  }
}
