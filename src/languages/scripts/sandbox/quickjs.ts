// QuickJS as WebAssembly. It is given no function of the host but those in `imports` below.
import { NoSandbox, outOfMemory, ScriptStopped } from "./errors.ts";
import { MAX_MEMORY_BYTES, MAX_MESSAGE_BYTES, MAX_STACK_BYTES } from "./limits.ts";
import { unpacked } from "./packed.ts";

/** The address of a JavaScript value within the engine's memory. */
export type Handle = number;

/** What a function of the host returns for `undefined`. */
export const NOTHING: Handle = 0;

/** The engine's C functions. All their arguments are addresses or other whole numbers. */
type CFunctions = Record<
  | "initialize"
  | "getStack"
  | "setStack"
  | "malloc"
  | "free"
  | "QTS_NewRuntime"
  | "QTS_NewContext"
  | "QTS_RuntimeSetMaxStackSize"
  | "QTS_NewString"
  | "QTS_GetString"
  | "QTS_FreeCString"
  | "QTS_NewFunction"
  | "QTS_ArgvGetJSValueConstPointer"
  | "QTS_GetUndefined"
  | "QTS_DupValuePointer"
  | "QTS_FreeValuePointer"
  | "QTS_Eval"
  | "QTS_Call"
  | "QTS_ResolveException"
  | "QTS_Throw"
  | "QTS_IsJobPending"
  | "QTS_ExecutePendingJob",
  (...args: number[]) => number
>;

interface Memory {
  buffer: ArrayBuffer;
  grow(pages: number): void;
}

declare const WebAssembly: {
  Memory: new (pages: { initial: number; maximum: number }) => Memory;
  Module: { new (bytes: Uint8Array): object; imports(module: object): { name: string }[] };
  Instance: new (module: object, imports: { host: object }) => { exports: CFunctions };
};

/** What the engine asks of whoever runs it. Whatever these throw passes through the engine, and no script can catch it. */
export interface Supervisor {
  /** Called every few milliseconds. */
  tick(): void;
  now(): number;
  /** A script has called the function that `newFunction` made with this id. */
  call(id: number, args: Handle[]): Handle;
}

/** All that the engine holds at one moment. */
export interface Snapshot {
  globals: Uint8Array;
  heap: Uint8Array;
}

const PAGE_BYTES = 65_536;
const FIRST_MEMORY_BYTES = 16 << 20;
/** The package was built with this much room for the C stack, between its globals and its heap. */
const C_STACK_BYTES = 5 << 20;
const COMPILE_ONLY = 1 << 5;
/** In a `struct tm`. QuickJS reads no other field of it. */
const UTC_OFFSET_FIELD = 36;

export class QuickJs {
  private readonly memory: Memory;
  private readonly c: CFunctions;
  private readonly runtime: number;
  private readonly context: number;
  private readonly stackTop: number;
  private knownBytes: Buffer;

  constructor(public supervisor: Supervisor) {
    try {
      const [initial, maximum] = [FIRST_MEMORY_BYTES / PAGE_BYTES, MAX_MEMORY_BYTES / PAGE_BYTES];
      this.memory = new WebAssembly.Memory({ initial, maximum });
      const module = new WebAssembly.Module(unpacked(require("#sandbox/engine")));
      this.c = new WebAssembly.Instance(module, { host: this.imports(module) }).exports;
    } catch {
      throw new NoSandbox();
    }
    this.knownBytes = Buffer.from(this.memory.buffer);
    this.c.initialize();
    this.stackTop = this.c.getStack();
    this.runtime = this.c.QTS_NewRuntime();
    this.c.QTS_RuntimeSetMaxStackSize(this.runtime, MAX_STACK_BYTES);
    this.context = this.c.QTS_NewContext(this.runtime, 0);
  }

  snapshot(): Snapshot {
    // So large a block fits into no gap, and so lies behind all that is in use.
    const end = this.c.malloc(4 << 20);
    this.c.free(end);
    const copy = (from: number, to: number): Uint8Array => new Uint8Array(this.knownBytes.subarray(from, to));
    return { globals: copy(0, this.stackTop - C_STACK_BYTES), heap: copy(this.stackTop, end + 64) };
  }

  /** Undoes all that happened since, even if the engine was stopped in the middle of its work. */
  restore({ globals, heap }: Snapshot): void {
    this.knownBytes.set(globals, 0);
    this.knownBytes.set(heap, this.stackTop);
    this.c.setStack(this.stackTop);
  }

  newString(text: string): Handle {
    return this.withCString(text, (address) => this.c.QTS_NewString(this.context, address));
  }

  /** The value as `String` would give it. */
  textOf(value: Handle): string {
    const start = this.c.QTS_GetString(this.context, value);
    if (start === 0) return "";
    const end = this.knownBytes.indexOf(0, start);
    if (end - start > MAX_MESSAGE_BYTES)
      throw new ScriptStopped(`this script passes on more than the limit of ${MAX_MESSAGE_BYTES >> 20} MiB at once`);
    const text = this.knownBytes.toString("utf8", start, end);
    this.c.QTS_FreeCString(this.context, start);
    return text;
  }

  newFunction(id: number): Handle {
    return this.withCString("host", (name) => this.c.QTS_NewFunction(this.context, name, 0, 0, id));
  }

  copy(value: Handle): Handle {
    return this.c.QTS_DupValuePointer(this.context, value);
  }

  release(value: Handle): void {
    this.c.QTS_FreeValuePointer(this.context, value);
  }

  /** Gives the value of a program, or a mark of failure that `thrownBy` can read. */
  evaluate(source: string, fileName: string, flags = 0): Handle {
    return this.withCString(source, (code, length) =>
      this.withCString(fileName, (name) => this.c.QTS_Eval(this.context, code, length, name, 0, flags)),
    );
  }

  /** Gives what the function returns, or a mark of failure that `thrownBy` can read. */
  call(callee: Handle, args: Handle[]): Handle {
    const list = this.c.malloc(4 * args.length);
    for (const [place, handle] of args.entries()) this.knownBytes.writeUInt32LE(handle, list + 4 * place);
    const result = this.c.QTS_Call(this.context, callee, this.c.QTS_GetUndefined(), args.length, list);
    this.c.free(list);
    return result;
  }

  /** Takes what was thrown out of the engine, if the result is a mark of failure. */
  thrownBy(result: Handle): Handle | undefined {
    return this.c.QTS_ResolveException(this.context, result) || undefined;
  }

  /** Parses a program without running it. Gives a mark of failure if it does not parse, and otherwise nothing. */
  compile(source: string, fileName: string): Handle {
    const thrown = this.thrownBy(this.evaluate(source, fileName, COMPILE_ONLY));
    return thrown ? this.c.QTS_Throw(this.context, thrown) : NOTHING;
  }

  /** Runs what waits on promises, until nothing more can go on. */
  runJobs(): void {
    const lastContext = this.c.malloc(4);
    while (this.c.QTS_IsJobPending(this.runtime))
      this.release(this.c.QTS_ExecutePendingJob(this.runtime, -1, lastContext));
    this.c.free(lastContext);
  }

  private withCString<Result>(text: string, use: (address: number, length: number) => Result): Result {
    const length = Buffer.byteLength(text);
    const address = this.c.malloc(length + 1);
    this.knownBytes.write(text, address);
    this.knownBytes[address + length] = 0;
    const result = use(address, length);
    this.c.free(address);
    return result;
  }

  /** QuickJS's own limit on memory does not hold, so the limit is that of the memory itself. */
  private grow(bytes: number): void {
    if (bytes > MAX_MEMORY_BYTES) throw outOfMemory();
    const wanted = Math.min(Math.max(bytes, 2 * this.knownBytes.length), MAX_MEMORY_BYTES);
    this.memory.grow(Math.ceil((wanted - this.knownBytes.length) / PAGE_BYTES));
    this.knownBytes = Buffer.from(this.memory.buffer);
  }

  private imports(module: object): object {
    // The engine also names functions for files, modules and the environment. Each of those does nothing.
    const unused = WebAssembly.Module.imports(module).map(({ name }) => [name, () => 0]);
    return {
      ...Object.fromEntries(unused),
      memory: this.memory,
      tick: () => this.supervisor.tick(),
      now: () => this.supervisor.now(),
      growMemory: (bytes: number) => {
        this.grow(bytes >>> 0);
        return 1;
      },
      localTime: (seconds: bigint, address: number) => {
        const offset = -60 * new Date(Number(seconds) * 1000).getTimezoneOffset();
        this.knownBytes.writeInt32LE(Math.round(offset) || 0, address + UTC_OFFSET_FIELD);
      },
      callHost: (_context: number, _this: Handle, count: number, list: number, id: number) => {
        const args: Handle[] = [];
        for (let place = 0; place < count; place++) args.push(this.c.QTS_ArgvGetJSValueConstPointer(list, place));
        return this.supervisor.call(id, args);
      },
    };
  }
}
