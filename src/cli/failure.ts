import { causeOf, errorCode, VoriError } from "../common/errors.ts";
import { say } from "./messages.ts";

function messageOf(error: unknown): string {
  if (error instanceof VoriError) return error.message;
  return errorCode(error) ? causeOf(error) : `Internal error, please report it: ${causeOf(error)}`;
}

/** Says what went wrong, and gives the exit status for it. It never throws, since the runtime would then print its source. */
export function reportFailure(error: unknown): number {
  try {
    say(messageOf(error));
  } catch {
    try {
      say("Internal error, please report it: a message could not be written.");
    } catch {
      // Standard error is of no use, so the exit status must tell it all.
    }
  }
  return error instanceof VoriError && error.kind === "usage" ? 2 : 1;
}
