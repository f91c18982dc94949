import { plainAnswer } from "../answers/answer.ts";
import { chooser } from "../answers/choose.ts";
import { FINDING_GROUP_KEYS, groupFindings } from "../answers/groups.ts";
import { checkVault } from "../check/check.ts";
import { describeKind, excludeHint, unprovenHint } from "../check/hints.ts";
import { RULE_NAMES } from "../check/rules.ts";
import { usageError } from "../common/errors.ts";
import { formatOption } from "../common/option-names.ts";
import type { Finding } from "../common/shapes.ts";
import { countOf } from "../common/text.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import { LIST_OPTIONS } from "./common-options.ts";
import { ConfinedFile } from "./config.ts";
import { question } from "./definition.ts";
import { list, type Option, oneOf } from "./options.ts";

export const FINDING_KEYS: (keyof Finding)[] = ["rule", "severity", "path", "line", "message", "target", "suggestion"];

const schema: Option<string | object> = {
  kind: "document",
  valueHint: "file",
  description: "A JSON Schema for frontmatter, in JSON or YAML",
  completes: "file",
  // Not offered over MCP, where a client may not name files outside the vault.
  interfaces: ["command", "library"],
};

const baseline: Option<string | object> = {
  kind: "document",
  valueHint: "file",
  description: "Only what is not among these findings, as JSON",
  completes: "file",
};

const documentFrom = (value: string | object): { source: string | object; within?: string } =>
  value instanceof ConfinedFile ? { source: value.location, within: value.folder } : { source: value };

async function baselineFrom(value: string | object, context: QueryContext): Promise<(all: Finding[]) => Finding[]> {
  const { source, within } = documentFrom(value);
  if (typeof source !== "string") throw usageError(`${formatOption("baseline")} takes the path of a file.`);
  return (await import("../check/baseline.ts")).withoutBaseline(source, within, context);
}

const ruleList = (description: string, opposite: string) =>
  list(oneOf("name", description, RULE_NAMES), { takesCommas: true, yieldsTo: [opposite] });

export default question({
  summary: "Broken links, invalid frontmatter and other problems",
  about:
    "Lists what is wrong in the vault, such as broken links and invalid frontmatter, with the likely fix. With `groupBy`, a row has key, count and findings.",
  columns: ["rule", "severity", "path", "line", "message", "target?", "suggestion?"],
  options: {
    groupBy: oneOf("key", "Group by rule, target or path, largest first", FINDING_GROUP_KEYS),
    rule: ruleList("Only this rule, such as broken-link", "skipRule"),
    skipRule: ruleList("Not this rule", "rule"),
    warn: ruleList("Make this rule a warning", "error"),
    error: ruleList("Make this rule an error", "warn"),
    schema,
    baseline,
    ...LIST_OPTIONS,
  },
  async ask(context, { rule, skipRule, warn, error, schema, baseline, ...choice }) {
    const { vault } = context;
    context.notices.includesReadProblems = false;
    if (rule?.includes("schema") && schema === undefined)
      throw usageError(`${formatOption("rule", "schema")} needs ${formatOption("schema", "<file>")}.`);
    const conflicting = warn?.find((each) => error?.includes(each));
    if (conflicting) throw usageError(`${conflicting} cannot be both a warning and an error.`);
    const onlyNew = baseline === undefined ? undefined : await baselineFrom(baseline, context);
    const { findings, unproven, linkCount } = await checkVault(context, {
      rule,
      skipRule,
      warn,
      error,
      noIgnore: choice.noIgnore,
      covers: (await chooser(context, choice)).path,
      schema: schema === undefined ? undefined : documentFrom(schema),
    });
    const rows = onlyNew?.(findings) ?? findings;
    context.notices.hint(unprovenHint(unproven));
    if (!context.options.within && !rule?.includes("unproven")) context.notices.hint(excludeHint(rows, vault));
    return {
      ...plainAnswer(rows, FINDING_KEYS, ({ path }) => vault.fileAt(path)),
      summary: (): string => `Checked ${countOf(linkCount - unproven.length, "link")} in ${describeKind(vault)}.`,
    };
  },
  group: (_, { rows }, { groupBy }) => groupBy && groupFindings(rows, groupBy),
});
