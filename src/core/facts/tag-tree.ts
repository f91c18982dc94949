import { cached } from "../../common/collections.ts";
import { compareText, fold } from "../../common/text.ts";
import type { Note } from "../vault/note.ts";

export interface TagNode {
  /** The whole tag, such as `project/garden`, as it was first written. */
  tag: string;
  /** The number of notes with this tag or one nested under it. `--tag` finds the same notes. */
  count: number;
  children: TagNode[];
}

function sortTree(nodes: TagNode[]): TagNode[] {
  return nodes.sort((a, b) => b.count - a.count || compareText(a.tag, b.tag));
}

/** Builds a tree of nested tags, in which `a/b` is a child of `a`. Each level is sorted by count, highest first. */
export function tagTree(notes: Note[]): TagNode[] {
  const roots: TagNode[] = [];
  const nodes = new Map<string, TagNode>();
  for (const note of notes) {
    const seen = new Set<TagNode>();
    for (const written of note.tags) {
      let siblings = roots;
      let tag = "";
      for (const part of written.split("/")) {
        tag = tag === "" ? part : `${tag}/${part}`;
        const node = cached(nodes, fold(tag), () => {
          const created = { tag, count: 0, children: [] };
          siblings.push(created);
          return created;
        });
        seen.add(node);
        siblings = node.children;
      }
    }
    for (const node of seen) node.count++;
  }
  for (const { children } of nodes.values()) sortTree(children);
  return sortTree(roots);
}
