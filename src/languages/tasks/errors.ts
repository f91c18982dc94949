import { VoriError } from "../../common/errors.ts";
import { excerpt } from "../../common/text.ts";

/** Thrown when an instruction cannot be run. `atLine` converts it to a `TaskQueryError` with a line number. */
export class InstructionError extends Error {
  constructor(
    reason: string,
    /** True if the instruction failed only because scripts are disabled. */
    readonly needsJavaScript = false,
    options?: ErrorOptions,
  ) {
    super(reason, options);
  }
}

/** The source location of an instruction. */
export interface QueryLine {
  /** Where the instruction came from, such as "the global query". Undefined if it is in the query itself. */
  origin: string | undefined;
  line: number;
  written: string;
}

export class TaskQueryError extends VoriError {
  /** The 1-based line in the query. Null if the instruction comes from the settings or a property. */
  readonly line: number | null;
  /** A one-line error message, without the query's line number. */
  readonly reason: string;
  readonly needsJavaScript: boolean;

  constructor({ origin, line, written }: QueryLine, { message, needsJavaScript, cause }: InstructionError) {
    const placed = `line ${line} of ${origin ?? "the query"}: ${message}`;
    super("usage", `${placed}\n  ${excerpt(written, 200)}`, written);
    this.line = origin ? null : line;
    this.reason = origin ? placed : message;
    this.needsJavaScript = needsJavaScript;
    this.cause = cause;
  }
}

/** Runs `work`, and rethrows any `InstructionError` as a `TaskQueryError` for the given line. */
export function atLine<Result>(line: QueryLine, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof InstructionError ? new TaskQueryError(line, error) : error;
  }
}
