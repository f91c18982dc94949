import type { Values } from "../questions/options.ts";
import type { SESSION_OPTIONS } from "../questions/session.ts";

/** A tool call, as the server sends it to the worker thread. */
export interface Request {
  root: string;
  common: Values<typeof SESSION_OPTIONS>;
  tool: string;
  input: Record<string, unknown>;
}

export type Reply = { result: Record<string, unknown> } | { error: string };
