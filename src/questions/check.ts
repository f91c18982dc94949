import { plainAnswer } from "../answers/answer.ts";
import { chooser } from "../answers/choose.ts";
import { FINDING_GROUP_KEYS, groupFindings } from "../answers/groups.ts";
import { checkVault, type NoteChecker } from "../check/check.ts";
import { defaultRules, RULES } from "../check/finding.ts";
import { QueryChecker } from "../check/queries.ts";
import { usageError } from "../common/errors.ts";
import type { Finding } from "../common/rules.ts";
import { TASKS_PLUGIN } from "../facts/task/settings.ts";
import { byPlace } from "../vault/problems.ts";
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

const ruleList = (description: string, opposite: string) =>
  list(oneOf("name", description, RULES), { takesCommas: true, yieldsTo: [opposite] });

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
    const rules = new Set(
      (wanted.length > 0 ? wanted : [...defaultRules(inquiry.vault), ...warn, ...error]).filter(
        (rule) => !skipped.includes(rule),
      ),
    );
    const queries = new QueryChecker(inquiry, rules);
    const checkers: NoteChecker[] = [queries.gather];
    if (schema !== undefined) {
      const { schemaChecker } = await import("../check/schema.ts");
      checkers.push(
        schema instanceof ConfinedFile ? schemaChecker(schema.location, schema.folder) : schemaChecker(schema),
      );
    }
    if (rules.has("task-field") && inquiry.vault.hasPlugin(TASKS_PLUGIN))
      checkers.push((await import("../check/task-fields.ts")).taskFieldChecker(inquiry.vault));
    const covers = (await chooser(inquiry, choice)).path;
    // Anchors and attachments lead back to notes that have been read.
    const release = inquiry.vault.reader.keepSources();
    const findings = checkVault(inquiry.graph, { rules, covers, checkers });
    release();
    const rows = findings
      .concat(await queries.findings())
      .sort(byPlace)
      .map((found): Finding => {
        const severity = error.includes(found.rule) ? "error" : warn.includes(found.rule) ? "warning" : found.severity;
        return severity === found.severity ? found : { ...found, severity };
      });
    return plainAnswer(rows, ["rule", "severity", "path", "line", "message", "target", "suggestion"], ({ path }) =>
      inquiry.vault.fileAt(path),
    );
  },
  group: (_, { rows }, { groupBy }) => groupBy && groupFindings(rows, groupBy),
});
