import { VoriError } from "../common/errors.ts";

/** Thrown for a choice of notes that looks like a mistake. The message gives only the cause, starting in lower case. */
export class UnsafeChoiceError extends VoriError {
  constructor(cause: string, subject?: string) {
    super("usage", cause, subject);
  }
}
