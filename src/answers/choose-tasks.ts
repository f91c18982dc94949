import { allOf, type Test } from "../common/collections.ts";
import type { Checkbox } from "../core/facts/tasks.ts";
import { parseComparison } from "../core/select/property-filter.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import { anyTagMatcher, parseTagFilter } from "../core/select/tag-filter.ts";
import type { Note } from "../core/vault/note.ts";
import { type Choice, chooser, tagTest } from "./choose.ts";

/** Returns the predicate for a note's tasks, or false if the note itself is filtered out. */
export type TaskChooser = (note: Note) => Test<Checkbox> | false;

/** Applies the filters to the tasks that pass `fits`. A task has the tags on its line and in its note's properties. */
export async function taskChooser(context: QueryContext, choice: Choice, fits: Test<Checkbox>): Promise<TaskChooser> {
  const { tag = [], hashtag = [] } = choice;
  const { notes } = context.vault;
  const isComparison = (text: string): boolean =>
    parseComparison(text, notes, context.options.propertiesOf) !== undefined;
  const chosen = await chooser(context, { ...choice, tag: tag.filter(isComparison), hashtag: [] });
  const filters = [...tag.filter((text) => !isComparison(text)), ...hashtag].map((text) => {
    const { names, isNegated } = parseTagFilter(text, notes);
    return { isNegated, fitsNote: tagTest(context, text, false), matches: anyTagMatcher(names) };
  });
  // Skip notes that do not contain a required tag anywhere, before parsing their tasks.
  const mayHaveTasks = allOf(filters.flatMap(({ isNegated, fitsNote }) => (isNegated ? [] : fitsNote)));
  const hasTags = (task: Checkbox, note: Note): boolean =>
    filters.every(
      ({ matches, isNegated }) => isNegated !== (task.tags.some(matches) || note.propertyTags.some(matches)),
    );
  return (note) => chosen.file(note) && mayHaveTasks(note) && ((task) => fits(task) && hasTags(task, note));
}
