import type { Check } from "../fault.ts";

/** The validator is large, so it is loaded only for a run that has a schema. */
export const check: Check = async ({ notes, schema }) =>
  schema ? notes.flatMap((await import("../schema.ts")).schemaChecker(schema.source, schema.within)) : [];
