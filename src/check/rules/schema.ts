import type { Check } from "../violation.ts";

/** Validates frontmatter against the schema. The validator is large, so it is imported only if a schema is given. */
export const check: Check = async ({ notes, schema }) =>
  schema ? notes.flatMap((await import("../schema.ts")).schemaChecker(schema.source, schema.within)) : [];
