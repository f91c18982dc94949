import type { JsonObject } from "../common/json.ts";

/** Between the server and the thread that answers. */
export interface Request {
  root: string;
  tool: string;
  input: unknown;
}

export type Reply = { result: JsonObject } | { error: string };
