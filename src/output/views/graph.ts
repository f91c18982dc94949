import { groupBy } from "../../common/collections.ts";
import { countOf } from "../../common/text.ts";
import type { NoteNetwork, Reach } from "../../graph/note-network.ts";
import type { Note } from "../../vault/note.ts";
import { fit, wrapped } from "../fit.ts";
import type { Lines } from "../grid.ts";
import { oneLine } from "../safe-text.ts";
import type { Screen } from "../screen.ts";
import { fittedTable } from "../table.ts";

const MOST_LINKED = 10;

export function* graphSummary(network: NoteNetwork, notes: Note[], screen: Screen): Lines {
  const sizes = network.clusterSizes(notes);
  const clusters = sizes.filter((size) => size > 1);
  yield screen.bold(`${countOf(notes.length, "note")}, ${countOf(network.edgesAmong(notes).length, "link")}`);
  const largest = clusters[0] === undefined ? "" : `, the largest of ${countOf(clusters[0], "note")}`;
  yield fit(
    `${countOf(clusters.length, "cluster")}${largest}; ${countOf(sizes.length - clusters.length, "note")} alone`,
    screen.width,
  );
  if (sizes.length > clusters.length)
    yield* wrapped(
      'Only links between these notes count here; "vori orphans" also counts canvases and unwritten notes.'.split(" "),
      screen.width,
      "",
    ).map(screen.dim);
  const linked = notes
    .map((note) => network.node(note))
    .filter(({ incoming }) => incoming > 0)
    .sort((a, b) => b.incoming - a.incoming);
  if (linked.length === 0) return;
  yield* ["", screen.bold("Most linked")];
  yield* fittedTable(
    {
      headers: ["in", "out", "path"],
      rows: linked.slice(0, MOST_LINKED).map(({ incoming, outgoing, path }) => [incoming, outgoing, path]),
    },
    screen,
  );
}

function step(network: NoteNetwork, margin: string, from: Note | undefined, to: Note, screen: Screen): string {
  const arrow = !from ? "" : !network.links(from, to) ? "← " : network.links(to, from) ? "↔ " : "→ ";
  return (
    screen.dim(margin + arrow) +
    screen.path(fit(oneLine(to.path), Math.max(20, screen.width - margin.length - arrow.length), "end"))
  );
}

export function graphChain(network: NoteNetwork, route: Note[], screen: Screen): Lines {
  return route.map((note, index) => step(network, "", route[index - 1], note, screen));
}

/** Each note under the one from which it was first reached. The arrows show which way the links go. */
export function* graphTree(network: NoteNetwork, reached: Reach, screen: Screen): Lines {
  const children = groupBy(reached.keys(), (note) => reached.get(note));
  const pending = (children.get(undefined) ?? []).map((note) => ({ note, margin: "", branch: "" }));
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { note, margin, branch } = next;
    yield step(network, margin + branch, reached.get(note), note, screen);
    const inner = margin + (branch === "├─" ? "│ " : " ".repeat(branch.length));
    for (const [index, child] of (children.get(note) ?? []).toReversed().entries())
      pending.push({ note: child, margin: inner, branch: index === 0 ? "└─" : "├─" });
  }
}
