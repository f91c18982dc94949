// The bounds on scripts. `docs/scripts.md` states them for users.
import type { Inquiry } from "../select/inquiry.ts";

export const MAX_MEMORY_BYTES = 256 << 20;
export const MAX_STACK_BYTES = 256 << 10;
/** What one script may show, counted as JSON. It is less than a rendered note may add, so the next script has room. */
export const MAX_OUTPUT_CHARACTERS = 4_000_000;
/** One message out of the sandbox, which the host has to parse. */
export const MAX_MESSAGE_BYTES = 16 << 20;

const SCRIPT_SECONDS = 5;
const NOTE_SECONDS = 15;
/** A script may read every note, so a vault with more notes than this has more time, in proportion. */
const USUAL_NOTES = 10_000;

/** No script gets more than half of what its note has left, so one that never ends leaves time for the next. */
export function secondsForNextScript({ vault, scriptTime }: Inquiry): { seconds: number; isShortened: boolean } {
  const scale = Math.max(1, vault.notes.length / USUAL_NOTES);
  const usual = SCRIPT_SECONDS * scale;
  const share = Math.max(0, NOTE_SECONDS * scale - scriptTime.spentSeconds) / 2;
  return { seconds: Math.min(usual, share), isShortened: Math.round(share) < Math.round(usual) };
}
