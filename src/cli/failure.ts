import { causeOf, errorCode, VoriError } from "../common/errors.ts";
import { say } from "./messages.ts";

let version = "";

/** Sets the version that an internal error names. It is passed in because the build imports this file, where `embedded:` modules do not resolve. */
export function setVersion(text: string): void {
  version = text;
}

function messageOf(error: unknown): string {
  if (error instanceof VoriError) return error.message;
  if (errorCode(error)) return causeOf(error);
  const stack = process.env.VORI_DEBUG === "1" && error instanceof Error ? error.stack : undefined;
  return `Internal error in vori ${version}, please report it: ${causeOf(error)}\n${stack ?? "Set VORI_DEBUG=1 to see the stack."}`;
}

/** Prints an error and returns its exit status. Never throws, since the runtime would then print the bundled source. */
export function reportFailure(error: unknown): number {
  try {
    say(messageOf(error));
  } catch {
    try {
      say("Internal error, please report it: a message could not be written.");
    } catch {
      // Standard error is unusable, so only the exit status reports the failure.
    }
  }
  return error instanceof VoriError && error.kind === "usage" ? 2 : 1;
}
