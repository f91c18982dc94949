import { RULES } from "../check/finding.ts";
import { CHOOSING, shaping } from "../cli/common-flags.ts";
import { type Command, option, repeatable } from "../cli/command.ts";
import { countOf } from "../common/text.ts";
import { annotations } from "../output/github.ts";
import { findingLines } from "../output/views/findings.ts";
import { askCheck } from "../questions/check.ts";
import { openablePrefix } from "../vault/paths.ts";

export default {
  flags: {
    rule: repeatable(option("name", "Only this rule, such as broken-link", RULES)),
    "skip-rule": repeatable(option("name", "Not this rule", RULES)),
    schema: option("file", "A JSON Schema for frontmatter, in JSON or YAML", "file"),
    ...CHOOSING,
    ...shaping("github"),
  },
  examples: [
    "check",
    "check --rule broken-link --format github",
    "check --include Plants --schema ../plant.schema.yaml",
  ],
  async run(call) {
    const { args, inquiry, choice, presenter } = call;
    call.warnsOfProblems = false;
    const answer = await askCheck(inquiry, {
      ...choice,
      rule: args.texts("rule"),
      skipRule: args.texts("skip-rule"),
      schema: args.text("schema"),
    });
    const errors = answer.rows.filter(({ severity }) => severity === "error").length;
    await presenter.show({
      answer,
      noun: "finding",
      columns: ["path", "line", "severity", "rule", "message"],
      terminal: findingLines,
      piped: findingLines,
      footer: () => `${countOf(errors, "error")}, ${countOf(answer.rows.length - errors, "warning")}`,
      formats: {
        github: (findings) =>
          annotations(findings, openablePrefix(inquiry.vault.root, process.env.GITHUB_WORKSPACE || process.cwd())),
      },
    });
    return errors > 0 ? 1 : 0;
  },
} satisfies Command;
