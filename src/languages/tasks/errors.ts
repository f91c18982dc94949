import { VoriError } from "../../common/errors.ts";
import { excerpt } from "../../common/text.ts";

/** Why an instruction cannot be run. Whoever knows its line makes a `TaskQueryError` of it. */
export class Refusal extends Error {
  constructor(
    reason: string,
    /** Nothing is wrong with it, but scripts are not to be run. */
    readonly needsJavaScript = false,
  ) {
    super(reason);
  }
}

/** Where an instruction was written. */
export interface QueryLine {
  /** What holds it, such as "the global query". Nothing for the query itself. */
  origin: string | undefined;
  line: number;
  written: string;
}

export class TaskQueryError extends VoriError {
  /** Within the query, from 1. Null if the instruction comes from the settings or a property. */
  readonly line: number | null;
  /** The cause on one line, without `line`. */
  readonly reason: string;
  readonly needsJavaScript: boolean;

  constructor({ origin, line, written }: QueryLine, { message, needsJavaScript }: Refusal) {
    const placed = `line ${line} of ${origin ?? "the query"}: ${message}`;
    super("usage", `${placed}\n  ${excerpt(written, 200)}`, written);
    this.line = origin ? null : line;
    this.reason = origin ? placed : message;
    this.needsJavaScript = needsJavaScript;
  }
}

/** Does some work for an instruction, and gives a refusal of it its line. */
export function atLine<Result>(line: QueryLine, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal ? new TaskQueryError(line, error) : error;
  }
}
