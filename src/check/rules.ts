import type { Finding } from "../common/shapes.ts";
import { TASKS_PLUGIN } from "../core/facts/task/settings.ts";
import type { Vault } from "../core/vault/vault.ts";
import type { CreateChecker } from "./violation.ts";

export interface RuleDefinition {
  severity: Finding["severity"];
  /** Returns whether the rule is enabled by default in a vault. If omitted, the rule is always enabled by default. */
  isOn?(vault: Vault): boolean;
  /** True if the rule skips files that belong to a static site, unless the user asks for the rule by name. */
  skipsSites?: boolean;
  /** True if the rule runs once for the whole folder, instead of separately for each Obsidian vault within it. */
  spansVaults?: boolean;
  /** Loads the rule's module. Omitted if the rule only reports problems found by the file reader or by another rule. */
  load?(): Promise<{ checker: CreateChecker }>;
}

const TABLE = {
  "broken-link": { severity: "error", load: () => import("./rules/broken-link.ts") },
  "broken-anchor": { severity: "error", load: () => import("./rules/broken-anchor.ts") },
  frontmatter: { severity: "error" },
  unreadable: { severity: "error" },
  schema: { severity: "error", load: () => import("./rules/schema.ts") },
  "ambiguous-link": { severity: "warning", load: () => import("./rules/ambiguous-link.ts") },
  "unused-attachment": {
    severity: "warning",
    // Off for emulated sites, whose templates and stylesheets use files in ways that vori cannot detect.
    isOn: ({ kind }) => kind.sites[0]?.isEmulated !== true,
    skipsSites: true,
    // A repository's README may use a picture from an inner vault, and a note in that vault may use one from outside.
    spansVaults: true,
    load: () => import("./rules/unused-attachment.ts"),
  },
  encoding: { severity: "warning" },
  date: { severity: "warning", load: () => import("./rules/date.ts") },
  "obsidian-compat": {
    severity: "warning",
    isOn: ({ isPublished, kind }) => !isPublished && !kind.foreignDialect,
    skipsSites: true,
    load: () => import("./rules/obsidian-compat.ts"),
  },
  "unclosed-block": { severity: "warning", load: () => import("./rules/unclosed-block.ts") },
  "broken-query": { severity: "warning", load: () => import("./rules/broken-query.ts") },
  "task-field": {
    severity: "warning",
    isOn: (vault) => vault.hasPlugin(TASKS_PLUGIN),
    load: () => import("./rules/task-field.ts"),
  },
  unproven: { severity: "warning", isOn: () => false },
} satisfies Record<string, RuleDefinition>;

export type Rule = keyof typeof TABLE;
export const RULES: Record<Rule, RuleDefinition> = TABLE;
export const RULE_NAMES = Object.keys(TABLE).filter((name): name is Rule => name in TABLE);
/** The rules that follow links, and so find the unproven ones. */
export const LINK_RULES: Rule[] = ["broken-link", "broken-anchor"];
