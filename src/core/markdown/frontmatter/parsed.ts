import type { JsonObject } from "../../../common/json.ts";

export interface Remark {
  /** `obsidian-compat` marks what vori reads and Obsidian does not. */
  rule: "frontmatter" | "obsidian-compat";
  /** In the file, counted from 1. */
  line: number;
  cause: string;
}

export interface ParsedFrontmatter {
  properties: JsonObject;
  remarks: Remark[];
}
