import type { SessionSetup } from "../questions/session.ts";

/** A tool call, as the server sends it to the worker thread. */
export interface ToolCall {
  setup: SessionSetup;
  tool: string;
  input: Record<string, unknown>;
}

export type ToolResult = Record<string, unknown>;
