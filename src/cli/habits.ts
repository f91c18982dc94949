// Spellings that people bring from Obsidian's own command line and from other tools, each with vori's equivalent.

import { getOwn } from "../common/json.ts";
import { flagName, shellQuote } from "../common/option-names.ts";
import type { Options } from "../questions/options.ts";
import { type Fix, replacing } from "./correction.ts";

/**
 * Command names from other tools, mapped to the start of vori's command line. The user's other arguments are appended.
 */
const COMMANDS: Record<string, string> = {
  read: "render",
  cat: "render",
  open: "show --select obsidianUrl",
  view: "render",
  outline: "show",
  file: "show",
  "property:read": "show",
  unresolved: "check --rule broken-link --group-by target",
  broken: "check --rule broken-link",
  "broken-links": "check --rule broken-link",
  unlinked: "orphans --kind unlinked",
  mentions: "backlinks --mentions",
  outlinks: "links",
  agenda: "tasks --todo --due today",
  due: "tasks --todo --due today",
  todos: "tasks --todo",
  count: "list --count",
  info: "show",
  rg: "search --format grep",
  deadends: "orphans --kind deadend",
  files: "list",
  notes: "list",
  ls: "list",
  folders: "list --group-by file.folder",
  aliases: "list --select path,aliases",
  bases: "base --list",
  "base:views": "base --views",
  "base:query": "base",
  "search:context": "search --format grep",
  grep: "search --format grep",
  recents: "recent --by mtime",
  today: "render today",
  yesterday: "render yesterday",
  tag: "query --tag",
  todo: "tasks --todo",
  overdue: "tasks --todo --due yesterday",
  lint: "check",
  stats: "overview",
  status: "overview",
  summary: "overview",
  web: "serve",
  version: "--version",
};

/**
 * Flags from other tools, each with vori's replacements. The first one that the command supports is used. `$` stands
 * for the value.
 */
const FLAGS: [typed: string, ...candidates: string[][]][] = [
  ["where expr", ["--filter", "$"]],
  ["order order-by sort-by s", ["--sort", "$"]],
  ["path folder dir in glob g", ["--include", "$"]],
  ["ignore not-path skip", ["--exclude", "$"]],
  ["open", ["--todo"], ["--hyperlinks", "obsidian"]],
  ["pending incomplete undone not-done", ["--todo"]],
  ["completed", ["--done"]],
  ["overdue", ["--todo", "--due", "yesterday"]],
  ["priority", ["--query", "priority is $"]],
  ["today", ["--due", "today"], ["--since", "today"], ["--tag", "mtime=today"]],
  ["week", ["--due", "this week"], ["--since", "this week"]],
  [
    "after since",
    ["--since", "$"],
    ["--query", "(done on or after $) OR (happens on or after $)"],
    ["--tag", "mtime>=$"],
  ],
  ["days", ["--tag", "mtime>=$ days ago"]],
  ["before due-before", ["--query", "due before $"], ["--tag", "mtime<$"]],
  ["until", ["--due", "$"], ["--tag", "mtime<=$"]],
  ["untagged no-tags", ["--filter", "file.tags.isEmpty()"]],
  ["has has-property", ["--filter", 'file.hasProperty("$")']],
  ["modified mtime edited", ["--by", "mtime"], ["--sort", "mtime:desc"]],
  ["not not-tag no-tag without exclude-tag", ["--tag", "!$"]],
  ["property prop", ["--tag", "$"]],
  ["columns field", ["--select", "$"]],
  ["top head max max-count m", ["--limit", "$"]],
  ["files-with-matches", ["--paths"]],
  ["fixed-strings F", ["--literal"]],
  ["A B", ["--context", "$"]],
  ["csv", ["--format", "csv"]],
  ["md markdown", ["--format", "md"]],
  ["html", ["--format", "html"]],
  ["broken unresolved", ["--rule", "broken-link"]],
];

/** The commands whose rows are in path order unless `--sort` is given. */
const SORTED_BY_PATH = ["list", "query", "orphans"];

/** Rewrites `--reverse` and the like. Gives up if there are several sort keys, or if the order is the command's own. */
function reverseSort(word: string, line: string[]): string[] | undefined {
  const rest = replacing(word, [])(line).flatMap((each) => /^(--sort)=(.*)$/s.exec(each)?.slice(1) ?? each);
  const at = rest.indexOf("--sort");
  if (at < 0) return SORTED_BY_PATH.includes(rest[0] ?? "") ? [...rest, "--sort", "path:desc"] : undefined;
  const key = rest[at + 1];
  if (!key || key.includes(",") || rest.lastIndexOf("--sort") !== at) return undefined;
  const isAscending = /:desc$/i.test(key) && !word.startsWith("--desc");
  return rest.with(at + 1, key.replace(/:(?:asc|desc)$/i, "") + (isAscending ? "" : ":desc"));
}

/** Escapes a regular expression's slashes, so that it can stand between two. */
const escapeSlashes = (pattern: string): string =>
  pattern.replace(/\\.|\//gs, (match) => (match === "/" ? "\\/" : match));

/** The advice for another tool's flag, and a function that rewrites the command line, if that is possible. */
export interface Equivalent {
  advice: string;
  fix: Fix | undefined;
}

/** Looks up an unknown flag. `word` is the whole argument that holds it, and `next` is the argument after that. */
export function equivalentFlag(
  name: string,
  word: string,
  next: string | undefined,
  options: Options,
): Equivalent | undefined {
  const has = (flag = ""): boolean => Object.keys(options).some((option) => `--${flagName(option)}` === flag);
  const inline = /^--[^=]+=(.*)$/s.exec(word)?.[1];
  const typed = inline ?? next;
  // ripgrep's `-g '!x'` excludes.
  const isExclusion = ["g", "glob"].includes(name) && typed?.startsWith("!") && has("--exclude");
  const isAlone = word.startsWith("--") || word.length === 2;
  const rewriteAs = (template: string[], value = typed): Equivalent => {
    const takesValue = template.some((part) => part.includes("$"));
    const meant = template.map((part) => part.split("$").join(value ?? "<value>"));
    const fix = replacing(word, meant, takesValue && inline === undefined ? 2 : 1);
    return {
      advice: `Use ${meant.map(shellQuote).join(" ")}.`,
      fix: isAlone && (!takesValue || value) ? fix : undefined,
    };
  };
  if (["reverse", "desc", "descending", "r"].includes(name) && has("--sort"))
    return { advice: "Use --sort key:desc.", fix: isAlone ? (line) => reverseSort(word, line) : undefined };
  if (["e", "regex", "regexp"].includes(name) && has("--literal"))
    return rewriteAs(["/$/"], typed && escapeSlashes(typed));
  if (["broken", "unresolved"].includes(name) && !has("--rule"))
    return {
      advice: "Use vori check --rule broken-link.",
      fix: (line) => replacing(word, ["--rule", "broken-link"])(line).with(0, "check"),
    };
  // `status=done` and `date>2020-01-01` work with `--tag`. `--filter` would reject the one and subtract in the other.
  const isTagTest = /^[^=!<>(]+(?:=[^=]*|[<>]=?\s*\d{4}-\d\d-\d\d)$/.test(typed ?? "");
  if (name === "where" && isTagTest && has("--tag")) return rewriteAs(["--tag", "$"]);
  if (isExclusion) return rewriteAs(["--exclude", "$"], typed?.slice(1));
  const [, ...candidates] = FLAGS.find(([names]) => names.split(" ").includes(name)) ?? [];
  const template = candidates.find(([flag]) => has(flag));
  return template && rewriteAs(template, name === "days" ? typed?.replace(/^(\d+)d$/, "$1") : typed);
}

/** Obsidian's command line writes its arguments as `query=x`, `file=x` or `vault=x`. */
const OBSIDIAN_WORD = /^(query|file|path|name|vault|limit|format)=(.+)$/s;

export const hasObsidianWords = (words: string[]): boolean => words.some((word) => OBSIDIAN_WORD.test(word));

/**
 * Converts `query=x`, `vault=x` and the like to vori's arguments and flags. `takesNote` is true for a command about one
 * note.
 */
export function withoutObsidianWords(words: string[], takesNote: boolean): string[] {
  return words.flatMap((word, index) => {
    const [, key, value = ""] = OBSIDIAN_WORD.exec(word) ?? [];
    if (key === undefined || ["-t", "--tag"].includes(words[index - 1] ?? "")) return word;
    if (["vault", "limit", "format"].includes(key)) return [`--${key}`, value];
    return key === "path" && !takesNote ? ["--include", value] : value;
  });
}

/** Returns the command line for a command that vori has under another name. */
export function equivalentCommand(name: string, words: string[]): string[] | undefined {
  const [first, ...rest] = words;
  const hasArgument = first !== undefined && !first.startsWith("-");
  if (name === "daily") return hasArgument ? ["render", ...words] : ["render", "today", ...words];
  if (name === "tag" && !hasArgument) return ["tags", ...words];
  if (name === "find") return ["search", ...(hasArgument ? [`file:${JSON.stringify(first)}`, ...rest] : words)];
  if (["grep", "rg"].includes(name) && hasArgument && /[\\.*+?|^$[(]/.test(first) && !/^\/.+\/$/.test(first))
    return equivalentCommand(name, [`/${escapeSlashes(first)}/`, ...rest]);
  const start = getOwn(COMMANDS, name)?.split(" ");
  return start && [...start, ...withoutObsidianWords(words, start[0] === "show" || start[0] === "render")];
}
