import type { Values } from "../questions/options.ts";
import type { SESSION } from "../questions/session.ts";

/** Between the server and the thread that answers. */
export interface Request {
  root: string;
  common: Values<typeof SESSION>;
  tool: string;
  input: Record<string, unknown>;
}

export type Reply = { result: Record<string, unknown> } | { error: string };
