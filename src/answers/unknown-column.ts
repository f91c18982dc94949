import { VoriError } from "../common/errors.ts";

/** Thrown when one of `options`, such as `sort`, names a column that this answer does not have. */
export class UnknownColumnError extends VoriError {
  constructor(
    message: string,
    readonly options: string[],
    subject?: string,
  ) {
    super("usage", message, subject);
  }
}
