import { distinct } from "../common/collections.ts";
import { getOwn, type Json } from "../common/json.ts";
import type { NoteObject } from "../common/shapes.ts";
import { distinctFolded } from "../common/text.ts";
import type { PropertiesOf } from "../core/facts/property-paths.ts";
import type { LinkGraph } from "../core/graph/link-graph.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import type { VaultFile } from "../core/vault/file.ts";
import type { Note } from "../core/vault/note.ts";
import type { Answer } from "./answer.ts";

export function wikilinksOf({ links }: VaultFile): string[] {
  const targets: string[] = [];
  for (const { kind, embed, target } of links) if (kind === "wikilink" && !embed && target !== "") targets.push(target);
  return distinct(targets);
}

const FIELDS: { [Key in keyof NoteObject]: (note: Note, graph: LinkGraph) => NoteObject[Key] } = {
  path: (note) => note.path,
  name: (note) => note.name,
  title: (note) => note.title,
  frontmatter: (note) => note.properties,
  hashtags: (note) => note.hashtags,
  wikilinks: wikilinksOf,
  tags: (note) => note.tags,
  aliases: (note) => note.aliases,
  links: (note, graph) => graph.targetsOf(note).map(({ path }) => path),
  unresolved: (note, graph) => distinctFolded(graph.unresolvedOf(note).map(({ target }) => target)),
  body: (note) => note.trimmedBody().toString(),
};

export const NOTE_KEYS = Object.keys(FIELDS);

/** Returns the getter for one key of the note object, so that the other keys need not be computed. */
export const noteField = (key: string): ((note: Note, graph: LinkGraph) => Json) | undefined =>
  getOwn<(note: Note, graph: LinkGraph) => Json>(FIELDS, key);

export function noteFacts(note: Note, graph: LinkGraph): Omit<NoteObject, "body"> {
  return {
    path: FIELDS.path(note, graph),
    name: FIELDS.name(note, graph),
    title: FIELDS.title(note, graph),
    frontmatter: FIELDS.frontmatter(note, graph),
    hashtags: FIELDS.hashtags(note, graph),
    wikilinks: FIELDS.wikilinks(note, graph),
    tags: FIELDS.tags(note, graph),
    aliases: FIELDS.aliases(note, graph),
    links: FIELDS.links(note, graph),
    unresolved: FIELDS.unresolved(note, graph),
  };
}

export const noteObject = (note: Note, graph: LinkGraph): NoteObject => ({
  ...noteFacts(note, graph),
  body: FIELDS.body(note, graph),
});

/** The keys of the short note record that MCP returns. */
export const BRIEF_NOTE_KEYS = ["path", "title", "tags", "frontmatter"];

export type NoteAnswer = Answer<Note, NoteObject> & { propertiesOf: PropertiesOf };

export function noteAnswer({ graph, options: { propertiesOf } }: QueryContext, rows: Note[]): NoteAnswer {
  return {
    rows,
    propertiesOf,
    keys: NOTE_KEYS,
    cell: (note, key) => noteField(key)?.(note, graph) ?? null,
    record: (note) => noteObject(note, graph),
    brief: ({ path, title, tags, properties }) => ({ path, title, tags, frontmatter: properties }),
    split(note) {
      const rest = noteFacts(note, graph);
      return { rest, body: note.trimmedBody() };
    },
    fileOf: (note) => note,
  };
}
