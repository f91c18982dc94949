// Answers the requests for task and note data that a query's JavaScript, such as `filter by function`, sends from the
// sandbox.
import { distinct, memoizeWeak } from "../../../common/collections.ts";
import { usageError } from "../../../common/errors.ts";
import { getOwn, type Json } from "../../../common/json.ts";
import { formatOption } from "../../../common/option-names.ts";
import { dateAt } from "../../../core/facts/dates.ts";
import { isRealDay, urgencyOf, writtenDay } from "../../../core/facts/task/fields.ts";
import { isOpen, taskSettingsOf } from "../../../core/facts/task/settings.ts";
import { PRIORITIES, withoutPluginTags } from "../../../core/facts/task/syntax.ts";
import type { Link } from "../../../core/markdown/facts.ts";
import { labelOf, linkAddress } from "../../../core/markdown/links.ts";
import { scanItems } from "../../../core/markdown/scan.ts";
import { scanSpans } from "../../../core/markdown/spans.ts";
import type { QueryContext } from "../../../core/select/query-context.ts";
import { fileWithPath } from "../../../core/vault/file.ts";
import { Note } from "../../../core/vault/note.ts";
import type { Vault } from "../../../core/vault/vault.ts";
import { isIndexed } from "../../dataview/metadata/references.ts";
import { type Handlers, requireText } from "../../scripts/sandbox/requests.ts";
import type { SentDay, SentItem, SentLink, TaskColumns, TasksRequests } from "../../scripts/sandbox/tasks-messages.ts";
import { typeGroupName } from "../grouping.ts";
import { firstHappening, PATH_PARTS, type PluginTask, propertyOf, splitItemLine, tasksIn } from "../task.ts";

const sentDay = (day: number | undefined): SentDay =>
  day === undefined ? null : isRealDay(day) ? writtenDay(day) : "invalid";

const COLUMNS: { [Name in keyof TaskColumns]: (task: PluginTask, today: number) => TaskColumns[Name] } = {
  path: ({ note }) => note.vaultPath,
  lineNumber: ({ line }) => line - 1,
  heading: ({ heading }) => heading,
  symbol: ({ status }) => status,
  description: ({ description }) => description,
  descriptionWithoutTags: ({ description }) => withoutPluginTags(description),
  tags: ({ tags }) => tags,
  priorityNumber: ({ priority }) => PRIORITIES.indexOf(priority),
  urgency: urgencyOf,
  recurrenceRule: ({ recurrence }) => recurrence ?? "",
  onCompletion: ({ onCompletion }) => /^(?:keep|delete)$/.exec(onCompletion?.toLowerCase() ?? "")?.[0] ?? "",
  id: ({ id }) => id ?? "",
  dependsOn: ({ dependsOn }) => dependsOn,
  scheduledDateIsInferred: ({ isScheduledByName }) => isScheduledByName,
  created: ({ dates }) => sentDay(dates.created),
  start: ({ dates }) => sentDay(dates.start),
  scheduled: ({ dates }) => sentDay(dates.scheduled),
  due: ({ dates }) => sentDay(dates.due),
  done: ({ dates }) => sentDay(dates.done),
  cancelled: ({ dates }) => sentDay(dates.cancelled),
  happens: (task) => sentDay(firstHappening(task)),
};

/** Maps each task's line and note path to its index among all tasks in the vault. */
const placesIn = memoizeWeak(
  (vault: Vault) => new Map(tasksIn(vault).map(({ note, line }, place) => [`${line} ${note.path}`, place])),
);

function itemsOf(note: Note, vault: Vault): SentItem[] {
  const lines = note.text().split("\n");
  // In `- - a`, an item and its child share a line. The Tasks plugin sees only one item.
  return scanItems(note.source())
    .filter(({ line, parent }) => parent !== line)
    .map((item) => {
      const { indentation, text } = splitItemLine(item, lines);
      return {
        line: item.line - 1,
        parent: item.parent === null ? null : item.parent - 1,
        task: placesIn(vault).get(`${item.line} ${note.path}`) ?? null,
        originalMarkdown: lines[item.line - 1] ?? "",
        indentation,
        listMarker: item.marker,
        description: text,
      };
    });
}

/** Returns the links that Obsidian indexes for a note, excluding embeds. */
function linksOf(note: Note, { graph }: QueryContext): SentLink[] {
  const sent = (link: Link, line: number | null, written?: string): SentLink => {
    const destination = linkAddress(link);
    return {
      line,
      originalMarkdown: written ?? `[[${destination}${link.text === null ? "" : `|${link.text}`}]]`,
      destination,
      displayText: link.text ?? labelOf(link),
      destinationPath: graph.resolve(link, note)?.vaultPath ?? null,
    };
  };
  const inProperties = note.links.filter((link) => link.kind === "property" && isIndexed(link, note));
  const inBody = scanSpans(note.source()).links.filter(({ link }) => !link.embed && isIndexed(link, note));
  const text = note.text();
  return [
    ...inProperties.map((link) => sent(link, null)),
    ...inBody.map(({ link, start, end }) => sent(link, link.line - 1, text.slice(start, end))),
  ];
}

/**
 * True if the reply to this request can be cached for all queries on the same vault. The `urgency` column cannot,
 * because it changes with the date.
 */
export const isShared = (name: string, [column]: Json[]): boolean =>
  name === "taskCount" || (name === "column" && column !== "urgency");

export function tasksHandlers(context: QueryContext, holder: Note | undefined): Handlers<TasksRequests> {
  const { vault, now } = context;
  const noteAt = (path: Json | undefined): Note => {
    const note = path === holder?.vaultPath ? holder : fileWithPath(vault.notes, requireText(path));
    if (!(note instanceof Note)) throw usageError(`there is no note "${path}"`);
    return note;
  };
  return {
    taskCount: () => tasksIn(vault).length,
    column(name) {
      const read = getOwn<(task: PluginTask, today: number) => Json>(COLUMNS, requireText(name));
      const today = dateAt(now).day;
      return tasksIn(vault).map((task) => read?.(task, today) ?? null);
    },
    status(symbol) {
      const status = taskSettingsOf(vault).statusOf(requireText(symbol));
      return { ...status, typeGroupText: typeGroupName(status.type), isOpen: isOpen(status.type) };
    },
    queryPath() {
      if (holder) return holder.vaultPath;
      throw usageError(`query.file is the note that holds the query. Name one with ${formatOption("this")}`);
    },
    pathParts: (path) =>
      Object.fromEntries(Object.entries(PATH_PARTS).map(([name, part]) => [name, part(noteAt(path))])),
    property(path, name) {
      const key = requireText(name);
      // `tags` defaults to an empty list rather than null.
      return propertyOf(noteAt(path), key) ?? (key.toLowerCase() === "tags" ? [] : null);
    },
    properties: (path) => ({ ...noteAt(path).properties, tags: propertyOf(noteAt(path), "tags") ?? [] }),
    fileTags(path) {
      const note = noteAt(path);
      return distinct([...note.propertyTags, ...note.bodyTags().map(({ name }) => name)]).map((tag) => `#${tag}`);
    },
    items: (path) => itemsOf(noteAt(path), vault),
    links: (path) => linksOf(noteAt(path), context),
  };
}
