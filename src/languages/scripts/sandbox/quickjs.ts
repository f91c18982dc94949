// A thin wrapper around QuickJS compiled to WebAssembly. The engine can call only the host functions in `imports`
// below.
import { NoSandbox, outOfMemory, ScriptStopped } from "./errors.ts";
import { MAX_MEMORY_BYTES, MAX_MESSAGE_BYTES, MAX_STACK_BYTES } from "./limits.ts";
import { unpacked } from "./packed.ts";

/** The address of a JavaScript value within the engine's memory. */
export type Handle = number;

/** The handle that a host function returns to mean `undefined`. */
export const UNDEFINED_HANDLE: Handle = 0;

/** The C functions that QuickJS exports. All their arguments are pointers or integers. */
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

/** Callbacks from the engine to the host. An exception thrown by one unwinds the engine, and no script can catch it. */
export interface Supervisor {
  /** Called every few milliseconds while the engine runs, so that the host can enforce the time limit. */
  tick(): void;
  now(): number;
  /** Called when code in the sandbox calls the function that `newFunction` created with this id. */
  call(id: number, args: Handle[]): Handle;
}

/** A copy of the engine's memory, from which its state can be restored. */
export interface Snapshot {
  globals: Uint8Array;
  heap: Uint8Array;
}

const PAGE_BYTES = 65_536;
const FIRST_MEMORY_BYTES = 16 << 20;
/** The size of the C stack in the QuickJS build. The stack lies between the globals and the heap. */
const C_STACK_BYTES = 5 << 20;
const COMPILE_ONLY = 1 << 5;
/** The byte offset of `tm_gmtoff` in C's `struct tm`, the only field that QuickJS reads. */
const UTC_OFFSET_FIELD = 36;
/** The byte offset of `host_promise_rejection_tracker` in QuickJS's `JSRuntime`. Any value but 0 turns tracking on. */
const REJECTION_TRACKER_FIELD = 160;

export class QuickJs {
  private readonly memory: Memory;
  private readonly c: CFunctions;
  private readonly runtime: number;
  private readonly context: number;
  private readonly stackTop: number;
  private heapView: Buffer;
  /** The rejected promises that have no handler yet. Each is retained, so that no other promise gets its address. */
  private readonly rejections = new Map<bigint, { promise: Handle; reason: Handle }>();

  constructor(public supervisor: Supervisor) {
    try {
      const [initial, maximum] = [FIRST_MEMORY_BYTES / PAGE_BYTES, MAX_MEMORY_BYTES / PAGE_BYTES];
      this.memory = new WebAssembly.Memory({ initial, maximum });
      const module = new WebAssembly.Module(unpacked(require("#sandbox/engine")));
      this.c = new WebAssembly.Instance(module, { host: this.imports(module) }).exports;
    } catch {
      throw new NoSandbox();
    }
    this.heapView = Buffer.from(this.memory.buffer);
    this.c.initialize();
    this.stackTop = this.c.getStack();
    this.runtime = this.c.QTS_NewRuntime();
    this.c.QTS_RuntimeSetMaxStackSize(this.runtime, MAX_STACK_BYTES);
    this.heapView.writeUInt32LE(1, this.runtime + REJECTION_TRACKER_FIELD);
    this.context = this.c.QTS_NewContext(this.runtime, 0);
  }

  /**
   * Copies the engine's used memory. `maxGap` must be larger than any free block inside the heap, or the copy is cut
   * short.
   */
  snapshot(maxGap = 4 << 20): Snapshot {
    // Find the end of the used heap: a block that fits in no gap is allocated after everything else.
    const end = this.c.malloc(maxGap);
    this.c.free(end);
    const copy = (from: number, to: number): Uint8Array => new Uint8Array(this.heapView.subarray(from, to));
    return { globals: copy(0, this.stackTop - C_STACK_BYTES), heap: copy(this.stackTop, end + 64) };
  }

  /** Restores a snapshot. This works even if the engine was interrupted in the middle of an operation. */
  restore({ globals, heap }: Snapshot): void {
    this.heapView.set(globals, 0);
    this.heapView.set(heap, this.stackTop);
    this.c.setStack(this.stackTop);
    this.rejections.clear();
  }

  newString(text: string): Handle {
    return this.withCString(text, (address) => this.c.QTS_NewString(this.context, address));
  }

  /** Converts a value to a string, as `String(value)` would. Throws if the string exceeds the message limit. */
  textOf(value: Handle): string {
    const start = this.c.QTS_GetString(this.context, value);
    if (start === 0) return "";
    const end = this.heapView.indexOf(0, start);
    if (end - start > MAX_MESSAGE_BYTES)
      throw new ScriptStopped(`this script passes on more than the limit of ${MAX_MESSAGE_BYTES >> 20} MiB at once`);
    const text = this.heapView.toString("utf8", start, end);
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

  /** Evaluates source code. Returns its value, or an exception marker to pass to `takeException`. */
  evaluate(source: string, fileName: string, flags = 0): Handle {
    return this.withCString(source, (code, length) =>
      this.withCString(fileName, (name) => this.c.QTS_Eval(this.context, code, length, name, 0, flags)),
    );
  }

  /** Calls a function in the engine. Returns its result, or an exception marker to pass to `takeException`. */
  call(callee: Handle, args: Handle[]): Handle {
    const list = this.c.malloc(4 * args.length);
    for (const [index, handle] of args.entries()) this.heapView.writeUInt32LE(handle, list + 4 * index);
    const result = this.c.QTS_Call(this.context, callee, this.c.QTS_GetUndefined(), args.length, list);
    this.c.free(list);
    return result;
  }

  /** If `result` is an exception marker, clears the pending exception and returns the thrown value. */
  takeException(result: Handle): Handle | undefined {
    return this.c.QTS_ResolveException(this.context, result) || undefined;
  }

  /**
   * Parses source code without running it. Returns an exception marker on a syntax error, and `UNDEFINED_HANDLE`
   * otherwise.
   */
  compile(source: string, fileName: string): Handle {
    const thrown = this.takeException(this.evaluate(source, fileName, COMPILE_ONLY));
    return thrown ? this.c.QTS_Throw(this.context, thrown) : UNDEFINED_HANDLE;
  }

  /** Runs pending promise jobs until none is left. */
  runJobs(): void {
    const lastContext = this.c.malloc(4);
    while (this.c.QTS_IsJobPending(this.runtime))
      this.release(this.c.QTS_ExecutePendingJob(this.runtime, -1, lastContext));
    this.c.free(lastContext);
  }

  /** The reason of the earliest rejected promise that has no handler. */
  get unhandledRejection(): Handle | undefined {
    return this.rejections.values().next().value?.reason;
  }

  private trackRejection(promise: bigint, reason: bigint, isHandled: boolean): void {
    const earlier = this.rejections.get(promise);
    if (earlier) for (const handle of Object.values(earlier)) this.release(handle);
    if (isHandled) this.rejections.delete(promise);
    else this.rejections.set(promise, { promise: this.handleOf(promise), reason: this.handleOf(reason) });
  }

  /**
   * Returns a new handle, which keeps the value alive, for a value that the engine passed as a raw 64-bit `JSValue`.
   */
  private handleOf(value: bigint): Handle {
    const address = this.c.malloc(8);
    this.heapView.writeBigInt64LE(value, address);
    const handle = this.copy(address);
    this.c.free(address);
    return handle;
  }

  private withCString<Result>(text: string, use: (address: number, length: number) => Result): Result {
    const length = Buffer.byteLength(text);
    const address = this.c.malloc(length + 1);
    this.heapView.write(text, address);
    this.heapView[address + length] = 0;
    const result = use(address, length);
    this.c.free(address);
    return result;
  }

  /** Grows the WebAssembly memory. The memory limit is enforced here, because QuickJS's own limit does not work. */
  private grow(bytes: number): void {
    if (bytes > MAX_MEMORY_BYTES) throw outOfMemory();
    const wanted = Math.min(Math.max(bytes, 2 * this.heapView.length), MAX_MEMORY_BYTES);
    this.memory.grow(Math.ceil((wanted - this.heapView.length) / PAGE_BYTES));
    this.heapView = Buffer.from(this.memory.buffer);
  }

  private imports(module: object): object {
    // The engine also imports functions for files, modules and the environment. Stub them all with no-ops.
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
        this.heapView.writeInt32LE(Math.round(offset) || 0, address + UTC_OFFSET_FIELD);
      },
      trackRejection: (_context: number, promise: bigint, reason: bigint, isHandled: number) =>
        this.trackRejection(promise, reason, isHandled !== 0),
      callHost: (_context: number, _this: Handle, count: number, list: number, id: number) => {
        const args: Handle[] = [];
        for (let index = 0; index < count; index++) args.push(this.c.QTS_ArgvGetJSValueConstPointer(list, index));
        return this.supervisor.call(id, args);
      },
    };
  }
}
