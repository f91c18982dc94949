import { causeOf, errorCode, VoriError } from "../common/errors.ts";
import { say } from "./messages.ts";

/** Says what went wrong, and gives the exit status for it. */
export function reportFailure(error: unknown): number {
  if (error instanceof VoriError) say(error.message);
  else say(errorCode(error) ? causeOf(error) : `Internal error, please report it: ${causeOf(error)}`);
  return error instanceof VoriError && error.kind === "usage" ? 2 : 1;
}
