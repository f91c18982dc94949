// The host's handlers for the requests of a DataviewJS script. They delegate to the Dataview query engine.
import { memoize } from "../../../common/collections.ts";
import { notFound, usageError } from "../../../common/errors.ts";
import type { Json } from "../../../common/json.ts";
import { formatOption } from "../../../common/option-names.ts";
import { isOutside } from "../../../common/paths.ts";
import type { QueryContext } from "../../../core/select/query-context.ts";
import type { VaultFile } from "../../../core/vault/file.ts";
import { Note } from "../../../core/vault/note.ts";
import { compare, equals, withoutResolving } from "../../dataview/compare.ts";
import { fileNear, tableOf } from "../../dataview/csv.ts";
import { Environment } from "../../dataview/environment.ts";
import { callFunction, FUNCTIONS } from "../../dataview/functions/index.ts";
import { markdownOf } from "../../dataview/markdown.ts";
import { inlineValue, propertyValue } from "../../dataview/metadata/field-values.ts";
import { parseInline, parseQuery, parseSource } from "../../dataview/parse.ts";
import { valueOnce } from "../../dataview/rows.ts";
import { type Result, type RunOptions, runQuery } from "../../dataview/run.ts";
import { filesOf } from "../../dataview/sources.ts";
import { linkedHeading } from "../../dataview/syntax/names.ts";
import type { Query } from "../../dataview/syntax/tree.ts";
import { joinForOutput, textOf } from "../../dataview/text.ts";
import { entriesOf, Failure, is, isTruthy, typeOf, type Value } from "../../dataview/values.ts";
import { readableFile } from "../host/files.ts";
import type { DataviewRequests } from "../sandbox/dataview-messages.ts";
import { type Handlers, requireList, requireText } from "../sandbox/requests.ts";
import { sortedRuns } from "../shared/sorted-runs.ts";
import { blockOf } from "./blocks.ts";
import { chartBlock, heatmapBlock } from "./charts.ts";
import { viewFile } from "./files.ts";
import { htmlOfNodes } from "./markdown.ts";
import { parseHtml, parseHtmlInMarkdown, validateNode } from "./nodes.ts";
import { checkResultSize, type Output } from "./output.ts";
import { resultValue } from "./query-results.ts";
import type { ValueSerializer } from "./values.ts";

/** Returns a test for the requests whose replies all scripts of a vault can reuse. See `host/shared-replies.ts`. */
export const sharedRequestTest =
  ({ now }: QueryContext, values: ValueSerializer) =>
  (name: string, [id, key]: Json[]): boolean => {
    if ((name !== "field" && name !== "keys") || Number(id) < 0) return false;
    // If a note's name is an impossible date such as 2026-13-45, its `file.day` is the current time, which differs
    // between queries.
    const day = key === "day" ? values.remote(id).get(key) : undefined;
    return !(is("date", day) && day.toMillis() === now);
  };

export function dataviewHandlers(
  context: QueryContext,
  options: RunOptions,
  values: ValueSerializer,
  output: Output,
): Handlers<DataviewRequests> {
  const { vault } = context;
  const { current, isChosen = () => true } = options;

  const noteAt = (origin: Json | undefined): Note | undefined => {
    const file = typeof origin === "string" ? vault.fileAt(origin) : undefined;
    return file instanceof Note ? file : current;
  };
  const readableNear = (path: Json | undefined, origin: Json | undefined): VaultFile | undefined =>
    readableFile(vault, fileNear(requireText(path), vault, noteAt(origin))?.path ?? "");
  const environmentFor = (query: Query, origin?: Json): Environment => new Environment(context, query, noteAt(origin));
  /** Returns the cached environment for evaluations outside a query, such as comparing two values. */
  const environmentAt = memoize((note: Note | undefined) => new Environment(context, parseSource(""), note));
  const env = environmentAt(current);
  const comparer = withoutResolving(env);
  const resetBudget = (): void => env.budget.reset();
  const compareValues = (a: Value, b: Value): number => {
    resetBudget();
    return compare(a, b, comparer);
  };

  // Cache the files of each source, because scripts often call `dv.pages(source)` in a loop.
  const filesIn = memoize((note: Note | undefined) =>
    memoize((source: string): VaultFile[] => {
      const query = parseSource(source);
      const files = query.from ? filesOf(query.from, environmentFor(query, note?.path)) : vault.notes;
      return files.filter((file) => !isOutside(file.path) && isChosen(file));
    }),
  );

  const run = (query: Query, origin: Json | undefined): Result =>
    runQuery(context, query, { ...options, current: noteAt(origin) });
  const exported = (result: Result, allowsHtml: Json | undefined): string => {
    checkResultSize(result);
    const allowHtml = typeof allowsHtml === "boolean" ? allowsHtml : result.settings.allowHtml;
    return markdownOf({ ...result, settings: { ...result.settings, allowHtml } });
  };
  const blockFrom = (type?: Json, value?: Json, headers?: Json) =>
    blockOf(requireText(type), values.deserialize(value), values.deserialize(headers), env);

  return {
    settings: () => ({ ...env.settings }),
    pages: (source, origin) =>
      filesIn(noteAt(origin))(requireText(source))
        .filter((file) => file instanceof Note)
        .map((note) => values.idOf(env.pages.of(note))),
    pagePaths: (source, origin) => filesIn(noteAt(origin))(requireText(source)).map(({ path }) => path),
    page(path, origin) {
      if (path === "" && !noteAt(origin))
        throw usageError(`dv.current() is the note that holds the script. Name one with ${formatOption("this")}.`);
      const page = environmentAt(noteAt(origin)).pageAt(requireText(path));
      return page ? values.idOf(page) : null;
    },
    field(id, key) {
      const value = values.remote(id).get(requireText(key));
      return value === undefined ? undefined : values.serialize(value);
    },
    keys: (id) => [...values.remote(id).keys()],

    compare: (a, b) => compareValues(values.deserialize(a), values.deserialize(b)),
    order: (keys, isDescending) => sortedRuns(values.deserializeAll(keys), isDescending === true, compareValues),
    equals(a, b) {
      resetBudget();
      return equals(values.deserialize(a), values.deserialize(b), comparer);
    },
    join: (items, separator) =>
      joinForOutput(values.deserializeAll(items), requireText(separator), (item) => textOf(item, env.settings)),
    typeOf: (value) => typeOf(values.deserialize(value)),
    isTruthy: (value) => isTruthy(values.deserialize(value)),
    functionNames: () => Object.keys(FUNCTIONS),
    callFunction(name, args) {
      resetBudget();
      try {
        return values.serialize(callFunction(requireText(name), values.deserializeAll(args), env));
      } catch (error) {
        throw error instanceof Failure ? usageError(error.cause) : error;
      }
    },
    evaluate(expression, sent, origin) {
      const query = parseInline(requireText(expression));
      const variables = values.deserialize(sent);
      const own = environmentFor(query, origin);
      const scope = is("object", variables) ? variables : undefined;
      return values.serialize(query.columns.map((column) => valueOnce(column.expression, own, scope))[0] ?? null);
    },
    query(text, origin, showsId) {
      const query = parseQuery(requireText(text));
      return values.serialize(
        resultValue(run(typeof showsId === "boolean" ? { ...query, showsId } : query, origin), query),
      );
    },
    queryMarkdown(text, origin, allowsHtml) {
      const query = parseQuery(requireText(text));
      if (query.type === "calendar") throw usageError("A calendar has no form in Markdown.");
      return exported(run(query, origin), allowsHtml);
    },
    parse: (text) => values.serialize(inlineValue(requireText(text), (link) => link)),
    literal: (text) => values.serialize(propertyValue(requireText(text), (link) => link)),
    linkedHeading: (heading) => linkedHeading(requireText(heading)),
    linkMarkdown: (link) => textOf(values.deserialize(link), env.settings),

    normalize(given, origin) {
      const path = requireText(given);
      // Dataview's `normalize` returns a path with `./` or `../` unchanged. `load` and `csv` do follow such a path.
      return /(?:^|\/)\.\.?\//.test(path) ? path : (fileNear(path, vault, noteAt(origin))?.path ?? path);
    },
    load: (path, origin) => readableNear(path, origin)?.text() ?? null,
    csv(path, origin) {
      const file = readableNear(path, origin);
      if (!file) throw notFound(`dv.io.csv reads only files of the vault, which has no "${path}"`);
      return values.serialize(tableOf(file).rows.map(({ fields }) => new Map(entriesOf(fields))));
    },
    view(name, origin) {
      const file = readableFile(vault, viewFile(requireText(name), context.graph, noteAt(origin))?.path ?? "");
      if (!file) throw notFound(`dv.view finds neither "${name}.js" nor "${name}/view.js" in the vault`);
      return { path: file.path, source: file.text() };
    },

    show: (type, value, headers) => output.add(blockFrom(type, value, headers)),
    showChart: (type, labels, series) =>
      output.add(chartBlock(requireText(type), values.deserialize(labels), values.deserialize(series), env.settings)),
    showHeatmap: (days, year) =>
      output.add(heatmapBlock(values.deserialize(days), typeof year === "number" ? year : undefined, env.settings)),
    showQuery(text, origin) {
      const result = run(parseQuery(requireText(text)), origin);
      return output.add({ passed: result, shown: result });
    },
    markdown: (type, value, headers, allowsHtml) => exported(blockFrom(type, value, headers).shown, allowsHtml),
    parseHtml: (html) => parseHtml(requireText(html)),
    parseHtmlInMarkdown: (markdown) => parseHtmlInMarkdown(requireText(markdown)),
    html: (nodes) => htmlOfNodes(requireList(nodes).map((node) => validateNode(node))),
    blockText: (block) => output.markdown([{ block: Number(block) }], "cell"),
  };
}
