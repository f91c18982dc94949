import type { JsonObject } from "../../../common/json.ts";

export interface ParseProblem {
  /** `obsidian-compat` means that vori can read the construct but Obsidian cannot. */
  rule: "frontmatter" | "obsidian-compat";
  /** The 1-based line number in the file. */
  line: number;
  cause: string;
}

export interface ParsedFrontmatter {
  properties: JsonObject;
  problems: ParseProblem[];
}
