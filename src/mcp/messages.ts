/** Between the server and the thread that answers. */
export interface Request {
  root: string;
  tool: string;
  input: Record<string, unknown>;
}

export type Reply = { result: Record<string, unknown> } | { error: string };
