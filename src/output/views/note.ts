import { textOf } from "../../common/json.ts";
import type { NoteDetails } from "../../common/shapes.ts";
import { fit, padding, widthOf } from "../fit.ts";
import type { Lines } from "../grid.ts";
import { oneLine } from "../safe-text.ts";
import type { Screen } from "../screen.ts";
import { numbered, pathLine } from "./lines.ts";
import { taskLine } from "./tasks.ts";

const MAX_LINKS = 20;

export function* noteOverview(note: NoteDetails, screen: Screen): Lines {
  const part = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? ["", screen.bold(title), ...lines] : [];
  const item = (text: string): string => `  ${fit(oneLine(text), screen.width - 2)}`;
  const fileItem = (path: string): string => `  ${pathLine(path, { ...screen, width: screen.width - 2 })}`;
  const capped = (lines: string[], command: string): string[] =>
    lines.length > MAX_LINKS + 1 && screen.width < Infinity
      ? [...lines.slice(0, MAX_LINKS), screen.dim(`  +${lines.length - MAX_LINKS} more: vori ${command}`)]
      : lines;
  const properties = Object.entries(note.frontmatter).map(([key, value]) => ({
    key: fit(oneLine(key), 24),
    text: oneLine(textOf(value)),
  }));
  const keyWidth = properties.reduce((widest, { key }) => Math.max(widest, widthOf(key)), 0);
  const linksOut = [
    ...note.links.map(fileItem),
    ...note.unresolved.map((target) => screen.dim(item(`${target} (unresolved)`))),
  ];
  const linksIn = note.backlinks.map(({ path }) => fileItem(path));

  yield screen.bold(fit(oneLine(note.title), screen.width));
  yield pathLine(note.path, screen);
  if (note.tags.length > 0) yield fit(oneLine(note.tags.map((tag) => `#${tag}`).join(" ")), screen.width);
  yield* part(
    "Properties",
    properties.map(({ key, text }) =>
      `  ${screen.dim(key)}${padding(key, keyWidth)}  ${fit(text, screen.width - keyWidth - 4)}`.trimEnd(),
    ),
  );
  yield* part(
    "Outline",
    note.headings.map(({ line, level, text }) =>
      numbered(line, screen, (room) => fit("  ".repeat(level - 1) + oneLine(text), room)),
    ),
  );
  yield* part("Links out", capped(linksOut, "links"));
  yield* part("Links in", capped(linksIn, "backlinks"));
  yield* part(
    "Tasks",
    note.tasks.map((task) => taskLine(task, screen)),
  );
}
