import { notFound, usageError } from "../common/errors.ts";
import { textOf } from "../common/json.ts";
import { formatOption } from "../common/option-names.ts";
import type { BaseResult } from "../common/shapes.ts";
import { didYouMean } from "../common/suggest.ts";
import { fold } from "../common/text.ts";
import { bareName, findFile, lookUp, unknownNote } from "../core/select/find.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import { parseSortKey } from "../core/select/sort.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";
import {
  BASE_KEYS,
  type BaseDefinition,
  fullId,
  parseBase,
  type ViewDefinition,
} from "../languages/bases/base-file.ts";
import { Interpreter } from "../languages/bases/interpreter.ts";
import { type Present, View } from "../languages/bases/view.ts";
import { type Choice, chooser } from "./choose.ts";
import { type Arrangement, namesFileFact, namesProperty, splitColumns } from "./columns.ts";
import { locationColumn } from "./locations.ts";

/** A view of a base, with its definition and the file that `this` refers to. */
export interface PlacedView {
  base: BaseDefinition;
  view: ViewDefinition;
  holder: VaultFile | undefined;
}

export function viewsIn(yaml: string, origin: string, holder?: VaultFile, line = 1): PlacedView[] {
  const base = parseBase(yaml, origin, line);
  return base.views.map((view) => ({ base, view, holder }));
}

export const isBase = ({ extension }: VaultFile): boolean => extension === "base";

/** Lists the views in a note's `base` code blocks, then the views of the bases that the note embeds. */
function viewsOfNote({ graph }: QueryContext, note: Note): PlacedView[] {
  const blocks = note.review.fences.filter(({ info }) => info === "base");
  const written = blocks.flatMap(({ content, line }) => viewsIn(content, note.path, note, line + 1));
  const embedded = note.links.flatMap((link) => {
    const file = link.embed ? graph.resolve(link, note) : undefined;
    if (!file || !isBase(file)) return [];
    const views = viewsIn(file.text(), file.path, note);
    const named = views.filter(({ view }) => view.name === link.subpath);
    return named.length > 0 ? named : views;
  });
  return [...written, ...embedded];
}

/** `name` is a `.base` file, with or without its extension, `file.base#View`, or a note that holds a base. */
export function findViews(context: QueryContext, name: string): PlacedView[] {
  const { graph, vault } = context;
  const [, fileName, viewName] = /^(.+\.base)#(.+)$/i.exec(bareName(name)) ?? [];
  if (fileName) return [pickView(findViews(context, fileName), viewName)];
  const [byName] = vault.fileAt(name) ? [] : graph.resolver.candidates(`${bareName(name)}.base`).filter(isBase);
  const file = lookUp(context, byName ? `${bareName(name)}.base` : name);
  if (!file) throw unknownNote(context, name, vault.files.filter(isBase), "base");
  if (isBase(file)) {
    const yaml = file.text();
    const problem = vault.problems.all().find(({ path, rule }) => path === file.path && rule === "unreadable");
    if (problem) throw notFound(`${file.path}: ${problem.cause}`);
    return viewsIn(yaml, file.path, file);
  }
  const views = file instanceof Note ? viewsOfNote(context, file) : [];
  if (views.length === 0) throw notFound(`"${file.path}" is no base and holds none.`, name);
  return views;
}

export function pickView(views: PlacedView[], name: string | undefined): PlacedView {
  const found =
    name === undefined
      ? views[0]
      : (views.find(({ view }) => view.name === name) ?? views.find(({ view }) => fold(view.name) === fold(name)));
  if (found) return found;
  const names = views.map(({ view }) => view.name);
  throw usageError(
    `There is no view "${name}".${didYouMean(name ?? "", names)}\nThe views are ${names.map((each) => `"${each}"`).join(", ")}.`,
    name,
  );
}

export interface BaseOptions extends Choice, Arrangement {
  view?: string | undefined;
  this?: string | undefined;
  select?: string[] | undefined;
}

export interface BaseAnswer {
  result: BaseResult;
  view: ViewDefinition;
  /** Display names for the grouping column and the summaries, which the JSON result does not include. */
  groupName: string | undefined;
  summaries: { id: string; column: string; name: string }[];
}

export async function askBase(
  context: QueryContext,
  views: PlacedView[],
  options: BaseOptions,
  present?: Present,
): Promise<BaseAnswer> {
  const { base, view, holder } = pickView(views, options.view);
  if (options.view === undefined && views.some((other) => other.base !== base))
    context.notices.hint(`This is the first of several bases in the note; ${formatOption("views")} lists them all.`);
  for (const key of base.otherKeys) {
    const suggestion = didYouMean(key, BASE_KEYS);
    if (suggestion) context.notices.hint(`The key "${key}" of the base is ignored.${suggestion}`);
  }
  const thisFile = options.this === undefined ? holder : findFile(context, options.this);
  const interpreter = new Interpreter(context, thisFile, base.formulas);
  const runner = new View(context, interpreter, base);

  const locations = new Map<string, (file: VaultFile) => string>();
  const idOf = (name: string): string => {
    const [displayed] = [...base.displayNames].find(([, shown]) => shown === name) ?? [];
    if (displayed && !context.hasProperty(name)) return displayed;
    if (base.formulas.has(name)) return `formula.${name}`;
    const location = locationColumn(context, name);
    if (location) {
      // `fullPath` and `obsidianUrl` are not Bases expressions. The view sorts them as `file.path`, and the loop below
      // fills them in.
      locations.set(name, location);
      runner.defineColumn(name, "file.path");
      return name;
    }
    if (name === "name" || name === "path" || namesFileFact(context, name)) return `file.${name}`;
    const key = name.replace(/^(?:frontmatter|note)\./, "");
    if (name !== "title" && namesProperty(context, key) && !key.includes(".")) {
      context.notices.hint(context.missingProperty(key));
      return fullId(key);
    }
    runner.defineColumn(
      name,
      name === "title"
        ? 'if(file.hasProperty("title"), file.properties.title, file.name)'
        : name.replace(/^frontmatter\./, "note."),
    );
    return name;
  };
  const sort = splitColumns(options.sort ?? [])
    .map(parseSortKey)
    .map(({ key, descending }) => ({ id: idOf(key), descending }));
  const columns = options.select?.length ? splitColumns(options.select).map(idOf) : view.columns;
  const refined = { ...view, columns, sort: [...sort, ...view.sort], limit: options.limit ?? view.limit };

  const result = runner.run(refined, (await chooser(context, options, interpreter)).file, present);
  for (const [id, location] of locations)
    for (const row of columns.includes(id) ? [result, ...result.groups].flatMap(({ rows }) => rows) : []) {
      const file = context.vault.fileAt(textOf(row["file.path"]));
      row[id] = file ? location(file) : null;
    }
  if (interpreter.readsThis && !(thisFile instanceof Note))
    context.notices.ifEmpty(() => `This view depends on "this"; name the note with ${formatOption("this", "<note>")}.`);
  return {
    result,
    view,
    groupName: view.groupBy && runner.displayName(view.groupBy.id),
    summaries: [...view.summaries].map(([id, name]) => ({ id, column: runner.displayName(id), name })),
  };
}
