import { posix, relative, sep } from "node:path";
import { type Answer, plainAnswer } from "../answers/answer.ts";
import { groupFindings } from "../answers/groups.ts";
import { command } from "../cli/command.ts";
import { outputFlagsWithGrep } from "../cli/common-flags.ts";
import { openablePrefix } from "../common/paths.ts";
import type { Finding, FindingGroup } from "../common/shapes.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { byPlace } from "../core/vault/problems.ts";
import { annotations } from "../output/github.ts";
import type { Lines } from "../output/grid.ts";
import type { Screen } from "../output/screen.ts";
import { findingCounts, findingGroups, findingLines } from "../output/views/findings.ts";
import check, { FINDING_KEYS } from "../questions/check.ts";

interface Part {
  root: string;
  answer: Awaited<ReturnType<typeof check.ask>>;
}

/** Merges the findings of several vaults into one answer, with paths relative to the working directory. */
function joined(parts: Part[]): {
  root: string;
  answer: Answer<Finding, Finding>;
  rootOf?: (file: VaultFile) => string;
} {
  const [first] = parts;
  if (first && parts.length === 1) return first;
  const files = new Map<Finding, VaultFile | undefined>();
  const roots = new Map<VaultFile | undefined, string>();
  for (const { root, answer } of parts) {
    const folder = relative(".", root).replaceAll(sep, "/");
    for (const finding of answer.rows) {
      const file = answer.fileOf?.(finding);
      files.set({ ...finding, path: posix.join(folder, finding.path) }, file);
      roots.set(file, root);
    }
  }
  const answer = plainAnswer([...files.keys()].sort(byPlace), FINDING_KEYS, (finding) => files.get(finding));
  return { root: process.cwd(), answer, rootOf: (file) => roots.get(file) ?? "" };
}

export default command(check, {
  outputFlags: outputFlagsWithGrep("github"),
  takesSeveralVaults: true,
  examples: [
    "check",
    "check Plants/Radishes.md --warn broken-link",
    "check --rule broken-link --group-by target",
    "check --include Plants --schema ../plant.schema.yaml",
  ],
  async run(call, options, others) {
    const { presenter } = call;
    const parts: Part[] = [];
    for (const each of [{ call, options }, ...others])
      parts.push({ root: each.call.context.vault.root, answer: await check.ask(each.call.context, each.options, "") });
    const { root, answer, rootOf } = joined(parts);
    const footer = (): string[] => [
      ...parts.map((part) => part.answer.summary()),
      ...findingCounts(answer.rows, presenter.screen()),
    ];
    if (options.groupBy === undefined || ["github", "grep", "paths"].includes(presenter.format))
      await presenter.show({
        answer,
        rootOf,
        noun: "finding",
        columns: ["path", "line", "severity", "rule", "message"],
        terminal: findingLines,
        piped: findingLines,
        footer,
        formats: {
          grep: (findings) =>
            presenter.grep(
              findings.map(({ path, line, severity, message, rule }) => ({
                path,
                line: line ?? 1,
                text: `${severity}: ${message} [${rule}]`,
              })),
              root,
            ),
          github: (findings) =>
            annotations(findings, openablePrefix(root, process.env.GITHUB_WORKSPACE || process.cwd())),
        },
      });
    else {
      const by = options.groupBy;
      const groups = groupFindings(answer.rows, by);
      const terminal = (rows: FindingGroup[], screen: Screen): Lines => findingGroups(rows, by, screen);
      await presenter.show({ answer: groups, noun: "group", columns: ["key", "count"], terminal, footer });
    }
    return answer.rows.some(({ severity }) => severity === "error") ? 1 : 0;
  },
});
