import { memoizeWeak } from "../common/collections.ts";
import type { DueTask, Overview } from "../common/overview-shape.ts";
import { compareText } from "../common/text.ts";
import { dateAt, isoDay, localIso } from "../core/facts/dates.ts";
import { detailedTasksOf } from "../core/facts/task/details.ts";
import { type Checkbox, isTodo, tasksOf } from "../core/facts/tasks.ts";
import { orphansAmong } from "../core/graph/orphans.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import { Note } from "../core/vault/note.ts";
import type { TaskChooser } from "./choose-tasks.ts";

const MAX_DUE = 8;
const MAX_EDITED = 5;

const openTasksOf = memoizeWeak((note: Note) => tasksOf(note).filter(({ status }) => isTodo(status)));

/** Picks the notes saved last in one pass, which is faster than sorting them all. */
function lastEdited(notes: Note[]): Note[] {
  let latest: Note[] = [];
  for (const note of notes)
    if (note.stats.modified > (latest[MAX_EDITED - 1]?.stats.modified ?? -Infinity))
      latest = [...latest, note].sort((a, b) => b.stats.modified - a.stats.modified).slice(0, MAX_EDITED);
  return latest;
}

function described({ vault, now }: QueryContext, { path, line }: Checkbox): DueTask[] {
  const note = vault.fileAt(path);
  const tasks = note instanceof Note ? detailedTasksOf(note, vault, now, (task) => task.line === line) : [];
  return tasks.map(({ status, description, due }) => ({ path, line, status, description, due }));
}

/** Summarizes the notes. The caller adds the number of broken links, because this layer may not import `check/`. */
export function overviewOf(
  context: QueryContext,
  notes: Note[],
  testIn: TaskChooser,
): Omit<Overview, "brokenLinks" | "tags"> {
  const { graph, now } = context;
  // These getters cache their results. Calling them together reads each file once, instead of once for each getter.
  for (const note of notes) {
    note.scanReferences();
    void [note.links, note.properties, note.hashtags, openTasksOf(note)];
  }
  const open = context.vault.notes.flatMap((note) => {
    const isWanted = testIn(note);
    return isWanted ? openTasksOf(note).filter(isWanted) : [];
  });
  const today = isoDay(dateAt(now).day);
  const due = open.filter((task) => task.due !== null && task.due <= today);
  const dueToday = due.filter((task) => task.due === today).length;
  return {
    notes: notes.length,
    tasks: { open: open.length, overdue: due.length - dueToday, dueToday },
    orphans: orphansAmong(graph, notes, "isolated").length,
    due: due
      .sort((a, b) => compareText(b.due ?? "", a.due ?? ""))
      .slice(0, MAX_DUE)
      .flatMap((task) => described(context, task)),
    edited: lastEdited(notes).map(({ path, stats }) => ({ path, modified: localIso(dateAt(stats.modified)) })),
  };
}
