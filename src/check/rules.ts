import type { Finding } from "../common/shapes.ts";
import { TASKS_PLUGIN } from "../core/facts/task/settings.ts";
import type { Vault } from "../core/vault/vault.ts";
import type { Check } from "./fault.ts";

export interface RuleRow {
  severity: Finding["severity"];
  /** Whether it runs without being named. Without this, it always does. */
  isOn?(vault: Vault): boolean;
  /** Unless it is named, it passes over the files of a site, wherever in the vault that lies. */
  sparesSites?: boolean;
  /** Without this, the rule only reports the problems that reading has logged under its name. */
  load?(): Promise<{ check: Check }>;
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
    // A site's templates and styles use files in ways that cannot be seen.
    isOn: ({ kind }) => kind.sites[0]?.isEmulated !== true,
    sparesSites: true,
    load: () => import("./rules/unused-attachment.ts"),
  },
  encoding: { severity: "warning" },
  date: { severity: "warning", load: () => import("./rules/date.ts") },
  "obsidian-compat": {
    severity: "warning",
    isOn: ({ isPublished, kind }) => !isPublished && !kind.foreignDialect,
    sparesSites: true,
    load: () => import("./rules/obsidian-compat.ts"),
  },
  "unclosed-block": { severity: "warning", load: () => import("./rules/unclosed-block.ts") },
  "broken-query": { severity: "warning", load: () => import("./rules/broken-query.ts") },
  "task-field": {
    severity: "warning",
    isOn: (vault) => vault.hasPlugin(TASKS_PLUGIN),
    load: () => import("./rules/task-field.ts"),
  },
  unproven: { severity: "warning", isOn: () => false, load: () => import("./rules/unproven.ts") },
} satisfies Record<string, RuleRow>;

export type Rule = keyof typeof TABLE;
export const RULES: Record<Rule, RuleRow> = TABLE;
export const RULE_NAMES = Object.keys(TABLE).filter((name): name is Rule => name in TABLE);
