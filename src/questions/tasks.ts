import { plainAnswer } from "../answers/answer.ts";
import { chooser } from "../answers/choose.ts";
import { usageError } from "../common/errors.ts";
import type { Task } from "../common/shapes.ts";
import { describeFault, isoDay, parseDateArgument } from "../facts/dates.ts";
import { tagMatcher } from "../facts/tags.ts";
import { isTodo, tasksOf } from "../facts/tasks.ts";
import { parseComparison } from "../select/property-filter.ts";
import { LISTING } from "./common-options.ts";
import { question } from "./definition.ts";
import { list, text, toggle, type Values } from "./options.ts";

const OPTIONS = {
  todo: toggle("Neither done nor cancelled"),
  done: toggle("Done: [x] or [X]"),
  status: list(text("char", "With this character in the box")),
  due: text("date", "Due by then: a date, today or tomorrow", { completes: ["today", "tomorrow"] }),
  ...LISTING,
};

function statusTest({ todo, done, status = [] }: Values<typeof OPTIONS>): (task: Task) => boolean {
  const wrong = status.find((text) => [...text].length !== 1);
  if (wrong !== undefined) throw usageError(`--status takes the one character in the box, not "${wrong}".`);
  if (!todo && !done && status.length === 0) return () => true;
  return (task) => (todo && isTodo(task.status)) || (done && task.done) || status.includes(task.status);
}

function dueTest(due: string | undefined, now: number): (task: Task) => boolean {
  if (due === undefined) return () => true;
  const date = parseDateArgument(due, now);
  if (typeof date === "string") throw usageError(`--due: ${describeFault(date, due)}.`);
  const last = isoDay(date.day);
  return (task) => task.due !== null && task.due <= last;
}

export default question({
  summary: "Checkbox items across notes",
  about: "Lists checkbox items with their status, tags, heading and due date.",
  options: OPTIONS,
  async ask(inquiry, options) {
    const { vault } = inquiry;
    const tests = [statusTest(options), dueTest(options.due, inquiry.now)];
    const bareTags = (options.tag ?? []).filter((text) => !parseComparison(text, vault.notes));
    const names = [...bareTags, ...(options.hashtag ?? [])];
    // A note without the tag anywhere has no task with it, so the usual test narrows the notes first.
    const chosen = await chooser(inquiry, {
      ...options,
      tag: [...(options.tag ?? []), ...(options.hashtag ?? [])],
      hashtag: [],
    });
    const tags = names.map(tagMatcher);
    const rows = vault.notes.flatMap((note) => {
      if (!chosen.file(note)) return [];
      const isWanted = (task: Task): boolean =>
        tags.every((matches) => task.tags.some(matches) || note.propertyTags.some(matches));
      return tasksOf(note).filter((task) => tests.every((test) => test(task)) && isWanted(task));
    });
    return plainAnswer(rows, ["path", "line", "status", "done", "text", "tags", "heading", "due"], ({ path }) =>
      vault.fileAt(path),
    );
  },
});
