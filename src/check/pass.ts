import { cached, memoizeWeak } from "../common/collections.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";
import { includesLink, type Part } from "./parts.ts";
import { LINK_RULES, RULE_NAMES, RULES, type Rule } from "./rules.ts";
import { scanFile } from "./scanned-file.ts";
import type { Checker } from "./violation.ts";

const SCANNED = 1;
const bitOf = (rule: Rule): number => 2 << RULE_NAMES.indexOf(rule);
const LINK_BITS = LINK_RULES.reduce((bits, rule) => bits | bitOf(rule), SCANNED);

/** Reads each file of a part (see `parts.ts`) once, and passes it to every rule that has not visited it yet. */
export class Pass {
  private readonly checkers = new Map<Rule, Checker>();
  /** A bit mask for each of the vault's files: `SCANNED`, plus one bit for each rule that has visited the file. */
  private readonly visited: Uint32Array;
  private readonly linkCounts: Uint32Array;

  constructor(private readonly part: Part) {
    const { files } = part.graph.vault;
    this.visited = new Uint32Array(files.length);
    this.linkCounts = new Uint32Array(files.length);
  }

  /** Visits the selected files. Returns them with the number of their links, and the checkers of `rules`. */
  async run(
    rules: Rule[],
    covers: (path: string) => boolean,
  ): Promise<{ files: VaultFile[]; linkCount: number; checkers: Map<Rule, Checker> }> {
    const { part, visited, linkCounts } = this;
    const checkers = await this.checkersOf(rules);
    const visitors = Array.from(checkers, ([rule, checker]) => ({ bit: bitOf(rule), checker }));
    const wanted = visitors.reduce((bits, { bit, checker }) => (checker.visit ? bits | bit : bits), SCANNED);
    const files: VaultFile[] = [];
    let linkCount = 0;
    part.graph.vault.files.forEach((file, index) => {
      const share = covers(file.path) ? part.shareOf(file) : "nothing";
      if (share === "nothing") return;
      if (share !== "Markdown links") files.push(file);
      const missing = wanted & ~(visited[index] ?? 0) & (share === "Markdown links" ? LINK_BITS : -1);
      if (missing) {
        // Parse the properties whichever rules run, so that their problems are logged.
        if (file instanceof Note) void file.properties;
        const scanned = scanFile(file, part.graph);
        if (share !== "all") scanned.links = scanned.links.filter(({ link }) => includesLink(share, link));
        for (const { bit, checker } of visitors) if (bit & missing) checker.visit?.(scanned);
        visited[index] = (visited[index] ?? 0) | missing;
        linkCounts[index] = scanned.links.length;
      }
      linkCount += linkCounts[index] ?? 0;
    });
    return { files, linkCount, checkers };
  }

  private async checkersOf(rules: Rule[]): Promise<Map<Rule, Checker>> {
    const checkers = new Map<Rule, Checker>();
    for (const rule of rules) {
      const create = (await RULES[rule].load?.())?.checker;
      const checker = create && cached(this.checkers, rule, () => create(this.part));
      if (checker) checkers.set(rule, checker);
    }
    return checkers;
  }
}

export const passOver = memoizeWeak((part: Part) => new Pass(part));
