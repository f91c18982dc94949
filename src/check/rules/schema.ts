import { Note } from "../../core/vault/note.ts";
import type { CreateChecker } from "../violation.ts";

/** Validates frontmatter against the schema. The validator is large, so it is imported only if a schema is given. */
export const checker: CreateChecker = () => ({
  async violations({ files, schema }) {
    if (!schema) return [];
    const { schemaChecker } = await import("../schema.ts");
    return files.filter((file) => file instanceof Note).flatMap(schemaChecker(schema.source, schema.within));
  },
});
