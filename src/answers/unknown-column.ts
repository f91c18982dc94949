import { VoriError } from "../common/errors.ts";

/** One of `options` asks for what the rows of this answer do not have. */
export class UnknownColumnError extends VoriError {
  constructor(
    message: string,
    readonly options: string[],
    subject?: string,
  ) {
    super("usage", message, subject);
  }
}
