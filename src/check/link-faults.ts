import { cached, groupBy } from "../common/collections.ts";
import type { Finding, Rule } from "../common/rules.ts";
import type { LinkGraph } from "../graph/link-graph.ts";
import type { VaultFile } from "../vault/file.ts";
import { LinkChecker } from "./links.ts";

export const LINK_RULES: Rule[] = [
  "broken-link",
  "broken-anchor",
  "ambiguous-link",
  "obsidian-compat",
  "unused-attachment",
];

/** Anchors are checked target by target, in an order that depends on which other files were checked. */
function inOrderOfLinks({ links }: VaultFile, findings: Finding[]): Finding[] {
  if (findings.length < 2) return findings;
  const places = new Map(links.map(({ target, subpath, line }, index) => [`${line} ${target}#${subpath}`, index]));
  const placeOf = ({ line, target }: Finding): number => places.get(`${line} ${target}`) ?? 0;
  return findings.sort((a, b) => placeOf(a) - placeOf(b));
}

/** What the rules about links find in each file, worked out when the file is first asked about. */
export class LinkFaults {
  private readonly checker: LinkChecker;
  private readonly checked = new Map<VaultFile, { findings: Finding[]; used: VaultFile[] }>();
  private readonly usedByOthers = new Map<VaultFile, VaultFile[]>();
  private found: Finding[] = [];

  constructor(
    private readonly graph: LinkGraph,
    rules: Set<Rule>,
  ) {
    this.checker = new LinkChecker(graph, rules, (finding) => this.found.push(finding));
  }

  findingsIn(sources: VaultFile[]): Finding[] {
    const unchecked = sources.filter((source) => !this.checked.has(source));
    for (const source of unchecked) {
      this.found = [];
      this.checker.check(source);
      this.checked.set(source, { findings: this.found, used: this.takeUsed() });
    }
    const anchors: Finding[] = [];
    this.checker.anchors.check((finding) => anchors.push(finding));
    const byPath = groupBy(anchors, ({ path }) => path);
    for (const source of unchecked) {
      const faults = this.checked.get(source);
      if (faults && byPath.has(source.path))
        faults.findings = faults.findings.concat(inOrderOfLinks(source, byPath.get(source.path) ?? []));
    }
    return sources.flatMap((source) => this.checked.get(source)?.findings ?? []);
  }

  /** What the links of the whole vault lead to, or were probably meant to. `covered` have been checked. */
  usedFiles(covered: VaultFile[]): Set<VaultFile> {
    const { linkable } = this.graph.vault;
    const isCovered = covered.length < linkable.length ? new Set(covered) : undefined;
    const usedBy = (source: VaultFile): VaultFile[] => {
      if (isCovered?.has(source) ?? true) return this.checked.get(source)?.used ?? [];
      return cached(this.usedByOthers, source, () => {
        this.checker.noteUses(source);
        return this.takeUsed();
      });
    };
    return new Set(linkable.flatMap(usedBy));
  }

  private takeUsed(): VaultFile[] {
    const { used } = this.checker;
    if (used.size === 0) return [];
    const files = [...used];
    used.clear();
    return files;
  }
}
