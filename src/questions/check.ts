import { plainAnswer } from "../answers/answer.ts";
import { chooser } from "../answers/choose.ts";
import { FINDING_GROUP_KEYS, groupFindings } from "../answers/groups.ts";
import { checkVault } from "../check/check.ts";
import { defaultRules, RULE_NAMES, type Rule } from "../check/rules.ts";
import { usageError } from "../common/errors.ts";
import type { Finding } from "../common/shapes.ts";
import { LISTING } from "./common-options.ts";
import { ConfinedFile } from "./config.ts";
import { question } from "./definition.ts";
import { list, type Option, oneOf } from "./options.ts";

const schema: Option<string | object> = {
  kind: "document",
  valueHint: "file",
  description: "A JSON Schema for frontmatter, in JSON or YAML",
  completes: "file",
  // An AI client may name no file outside the vault.
  doors: ["command", "library"],
};

const documentFrom = (value: string | object): { source: string | object; within?: string } =>
  value instanceof ConfinedFile ? { source: value.location, within: value.folder } : { source: value };

const ruleList = (description: string, opposite: string) =>
  list(oneOf("name", description, RULE_NAMES), { takesCommas: true, yieldsTo: [opposite] });

export default question({
  summary: "Broken links, bad frontmatter and other faults",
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
    ...LISTING,
  },
  async ask(inquiry, { rule: wanted = [], skipRule: skipped = [], warn = [], error = [], schema, ...choice }) {
    inquiry.warnsOfProblems = false;
    if (wanted.includes("schema") && schema === undefined) throw usageError("--rule schema needs --schema <file>.");
    const torn = warn.find((rule) => error.includes(rule));
    if (torn) throw usageError(`${torn} cannot be both a warning and an error.`);
    const names = wanted.length > 0 ? wanted : [...defaultRules(inquiry.vault), ...warn, ...error];
    const severityOf = (rule: Rule): Finding["severity"] | undefined =>
      error.includes(rule) ? "error" : warn.includes(rule) ? "warning" : undefined;
    const rows = await checkVault(inquiry, {
      rules: new Map(names.filter((rule) => !skipped.includes(rule)).map((rule) => [rule, severityOf(rule)])),
      covers: (await chooser(inquiry, choice)).path,
      schema: schema === undefined ? undefined : documentFrom(schema),
    });
    return plainAnswer(rows, ["rule", "severity", "path", "line", "message", "target", "suggestion"], ({ path }) =>
      inquiry.vault.fileAt(path),
    );
  },
  group: (_, { rows }, { groupBy }) => groupBy && groupFindings(rows, groupBy),
});
