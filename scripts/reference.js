import { flagDescription, usageOf } from "../src/cli/arguments.ts";
import { GLOBAL_FLAGS, outputFlags } from "../src/cli/common-flags.ts";
import { flagSyntax } from "../src/cli/help.ts";
import { COMMANDS } from "../src/commands/index.ts";
import { FILTER_OPTIONS, QUERY_OPTIONS, SORT_OPTIONS, VAULT_OPTIONS } from "../src/questions/common-options.ts";

const SHAPING = { ...outputFlags(), ...SORT_OPTIONS };
const EVERYWHERE = { ...QUERY_OPTIONS, ...VAULT_OPTIONS, ...GLOBAL_FLAGS };
const cell = (text) => text.replace(/[|<*[]/g, "\\$&");

function table(flags) {
  const rows = flags.map(([name, option]) => {
    return `| \`${flagSyntax([name, option])}\` | ${cell(flagDescription(option))} |`;
  });
  return rows.length > 0 ? [["| Flag | Effect |", "| --- | --- |", ...rows].join("\n")] : [];
}

async function section([name, load]) {
  const command = (await load()).default;
  const { summary, options: flags, argument } = command;
  const common = { ...FILTER_OPTIONS, ...SHAPING, ...EVERYWHERE };
  const own = Object.entries(flags).filter(([flag, { description }]) => common[flag]?.description !== description);
  const lacks = Object.keys(SHAPING)
    .filter((flag) => !flags[flag])
    .map((flag) => `\`--${flag}\``);
  const groups = [flags.tag && "[choosing](#choosing-notes)", flags.format && "[shaping](#shaping-output)"].filter(
    Boolean,
  );
  const takes =
    groups.length > 0
      ? ` Takes the ${groups.join(" and ")} flags${lacks.length > 0 ? `, except ${lacks.join(", ")}` : ""}.`
      : "";
  const about = argument ? [`\`<${argument.name}>\`: ${cell(argument.description)}.`] : [];
  return [`## ${name}`, `    ${usageOf(name, command)}`, `${summary}.${takes}`, ...about, ...table(own)];
}

/**
 * Returns the text of docs/reference.md, generated from the definitions that also drive parsing, help and completions.
 */
export async function referencePage() {
  const parts = [
    "# Flag reference",
    "`npm run docs` writes this page from the command definitions.",
    "## Every command",
    ...table(Object.entries(EVERYWHERE)),
    "## Choosing notes",
    ...table(Object.entries(FILTER_OPTIONS)),
    "## Shaping output",
    ...table(Object.entries(SHAPING)),
    ...(await Promise.all(Object.entries(COMMANDS).map(section))).flat(),
  ];
  return `${parts.join("\n\n")}\n`;
}
