// Spellings that people bring from Obsidian's own command line and from other tools, each with vori's equivalent.

import { getOwn } from "../common/json.ts";
import { flagName, tryCommand } from "../common/option-names.ts";
import type { Options } from "../questions/options.ts";

/** Each becomes the start of a command line, to which the user's other arguments are added. */
const COMMANDS: Record<string, string> = {
  read: "show --body",
  cat: "show --body",
  open: "show --select obsidianUrl",
  view: "render",
  outline: "show",
  file: "show",
  "property:read": "show",
  unresolved: "check --rule broken-link --group-by target",
  broken: "check --rule broken-link",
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
  find: "search",
  recents: "recent --by mtime",
  daily: "render today",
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

/** For each foreign flag, the candidates in order. The first whose flag the command has is suggested. */
const FLAGS: [typed: string[], meant: string[]][] = [
  [["where", "expr"], ["--filter 'rating > 6'"]],
  [["reverse", "desc", "descending", "r"], ["--sort key:desc"]],
  [["order", "order-by", "sort-by", "s"], ["--sort key"]],
  [["path", "folder", "dir", "in", "glob", "g"], ["--include path"]],
  [["ignore", "not-path", "skip"], ["--exclude path"]],
  [
    ["open", "pending", "incomplete", "undone"],
    ["--todo", "--hyperlinks obsidian"],
  ],
  [["overdue"], ["--todo --due yesterday"]],
  [["today"], ["--due today", "--since today"]],
  [["week"], ["--due 'this week'", "--since 'this week'"]],
  [
    ["after", "from", "since"],
    ["--since date", "--tag 'date>=2 weeks ago'"],
  ],
  [
    ["before", "until"],
    ["--due date", "--tag 'date<today'"],
  ],
  [
    ["modified", "mtime", "edited"],
    ["--by mtime", "--sort mtime:desc"],
  ],
  [["not", "not-tag", "no-tag", "without", "exclude-tag"], ["--tag '!name'"]],
  [["property", "prop"], ["--tag key=value"]],
  [["columns", "field"], ["--select a,b"]],
  [["top", "head", "max", "max-count", "m"], ["--limit n"]],
  [["files-with-matches"], ["--paths"]],
  [["csv"], ["--format csv"]],
  [["md", "markdown"], ["--format md"]],
  [["html"], ["--format html"]],
  [["broken", "unresolved"], ["--rule broken-link"]],
];

/** Returns vori's spelling of another tool's flag, given without its dashes. */
export function equivalentFlag(typed: string, options: Options): string | undefined {
  const flags = Object.keys(options).map((name) => `--${flagName(name)}`);
  const [, candidates] = FLAGS.find(([names]) => names.includes(typed)) ?? [];
  return candidates?.find((candidate) => flags.includes(candidate.split(" ", 1).join("")));
}

/** Obsidian's command line writes its arguments as `query=x`, `file=x` or `vault=x`. */
const OBSIDIAN_WORD = /^(query|file|path|name|vault|limit|format)=(.+)$/s;

export const hasObsidianWords = (words: string[]): boolean => words.some((word) => OBSIDIAN_WORD.test(word));

/** Rewrites those words as arguments and flags. `takesNote` is true for a command about one note. */
export function withoutObsidianWords(words: string[], takesNote: boolean): string[] {
  return words.flatMap((word, index) => {
    const [, key, value = ""] = OBSIDIAN_WORD.exec(word) ?? [];
    if (key === undefined || ["-t", "--tag"].includes(words[index - 1] ?? "")) return word;
    if (["vault", "limit", "format"].includes(key)) return [`--${key}`, value];
    return key === "path" && !takesNote ? ["--include", value] : value;
  });
}

/** Returns the "Try:" ending for a command that vori has under another name, or an empty string. */
export function equivalentCommand(name: string, words: string[]): string {
  const start = getOwn(COMMANDS, name)?.split(" ");
  return start ? tryCommand([...start, ...withoutObsidianWords(words, start[0] === "show")]) : "";
}
