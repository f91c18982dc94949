import { taskSettingsOf } from "../../core/facts/task/settings.ts";
import type { QueryContext } from "../../core/select/query-context.ts";
import type { Note } from "../../core/vault/note.ts";
import { checkTime } from "../limits/clock.ts";
import { booleanFilter } from "./boolean.ts";
import { atLine, type QueryLine } from "./errors.ts";
import { explained, type Filter, indented, type ParseContext, type TaskFunction } from "./filter.ts";
import { simpleFilter } from "./filters.ts";
import { type Grouping, readGrouping } from "./grouping.ts";
import { defaultLayout, ELEMENTS, type TaskDisplay } from "./layout.ts";
import { notUnderstood } from "./nearest.ts";
import { type Order, readOrder } from "./sorting.ts";
import { defaultsOf, Expander, statementsIn } from "./source.ts";

export interface TaskQuery {
  filters: Filter[];
  orders: Order[];
  groupings: Grouping[];
  /** The grouping from `view columns by`, which is applied before all other groupings. */
  columns: Grouping | undefined;
  /** All JavaScript functions in the query's filters, sort orders and groupings. */
  functions: TaskFunction[];
  /** The note that contains the query. */
  holder: Note | undefined;
  limit: number;
  groupLimit: number;
  layout: TaskDisplay;
  wantsExplanation: boolean;
  /** The output of `explain`, which describes how each line was interpreted. */
  explanation: string[];
  /**
   * Warnings about instructions that do not mean what they seem to, such as `sort by due date reverse`, which is not
   * reversed.
   */
  warnings: string[];
}

/** Applies one kind of instruction to the query and returns its `explain` lines. Returns undefined for other kinds. */
type Applier = (instruction: string, query: TaskQuery, parseContext: ParseContext) => string[] | undefined;

const GLOBAL_QUERY = "the global query";
const IGNORE_GLOBAL_QUERY = /^ignore global query/i;

/** Applies a layout instruction. Like the Tasks plugin, it matches only the leading words and ignores the rest. */
const applyLayout: Applier = (instruction, query) => {
  const text = instruction.toLowerCase();
  const [, verb, rest = ""] = /^(hide|show) +(.*)/.exec(text) ?? [];
  const element = ELEMENTS.find((name) => rest.startsWith(name));
  if (element) query.layout.hidden[verb === "hide" ? "add" : "delete"](element);
  else if (/^(?:short|full)/.test(text)) query.layout.isShort = text.startsWith("short");
  else if (text.startsWith("explain")) query.wantsExplanation = true;
  else if (!IGNORE_GLOBAL_QUERY.test(text)) return undefined;
  return [];
};

const applyLimit: Applier = (instruction, query) => {
  const [, groups, digits] = /^limit (groups )?(?:to )?(\d+)/i.exec(instruction) ?? [];
  if (digits === undefined) return undefined;
  query[groups ? "groupLimit" : "limit"] = Number(digits);
  return [`at most ${Number(digits)}${groups ? " in each group" : " in all"}`];
};

const applyOrder: Applier = (instruction, query, parseContext) => {
  const meaning: string[] = [];
  const order = readOrder(instruction, {
    ...parseContext,
    warn(written, readAs) {
      meaning.push(readAs);
      parseContext.warn(written, readAs);
    },
  });
  if (order) query.orders.push(order);
  return order && meaning;
};

const applyGrouping: Applier = (instruction, query, parseContext) => {
  const [, columns, key = ""] = /^(?:group|(view) +columns) by (.*)/i.exec(instruction) ?? [];
  const grouping = readGrouping(key, parseContext);
  if (grouping && !columns) query.groupings.push(grouping);
  else if (grouping || /^view +list$/i.test(instruction)) query.columns = grouping;
  else return undefined;
  return [];
};

const applyFilter: Applier = (instruction, query, parseContext) => {
  const filter = simpleFilter(instruction, parseContext) ?? booleanFilter(instruction, parseContext);
  if (filter) query.filters.push(filter);
  return filter?.meaning;
};

function apply(instruction: string, query: TaskQuery, parseContext: ParseContext): string[] {
  checkTime();
  for (const applier of [applyLayout, applyLimit, applyOrder, applyGrouping, applyFilter]) {
    const meaning = applier(instruction, query, parseContext);
    if (meaning) return explained(instruction, meaning);
  }
  throw notUnderstood(instruction);
}

interface Part {
  origin: string | undefined;
  lines: { place: QueryLine; instructions: string[] }[];
}

function readPart(origin: string | undefined, source: string, expander: Expander): Part {
  const lines = statementsIn(source).map(({ line, text }) => {
    const place = { origin, line, written: text };
    return { place, instructions: atLine(place, () => expander.instructionsOf(text)) };
  });
  return { origin, lines };
}

const ignoresGlobalQuery = ({ lines }: Part): boolean =>
  lines.some(({ instructions }) => instructions.some((instruction) => IGNORE_GLOBAL_QUERY.test(instruction)));

/**
 * Parses a query. As in the Tasks plugin, two sets of instructions are prepended: the global query from the plugin's
 * settings, and those from the `TQ_…` properties of the note that contains the query.
 */
export function parseTaskQuery(context: QueryContext, source: string, thisNote?: Note): TaskQuery {
  const { vault, now } = context;
  const { hidesSettings } = context.options;
  const { presets, globalFilter, globalQuery } = taskSettingsOf(vault);
  const expander = new Expander(context, presets, thisNote);
  const parts = [...(thisNote ? defaultsOf(thisNote) : []), { origin: undefined, source }].map((part) =>
    readPart(part.origin, part.source, expander),
  );
  if (!parts.some(ignoresGlobalQuery)) parts.unshift(readPart(GLOBAL_QUERY, globalQuery, expander));
  const query: TaskQuery = {
    filters: [],
    orders: [],
    groupings: [],
    columns: undefined,
    functions: [],
    holder: thisNote,
    limit: Infinity,
    groupLimit: Infinity,
    layout: defaultLayout(),
    wantsExplanation: false,
    explanation: globalFilter ? [`Only items that hold the global filter "${globalFilter}" are tasks.`] : [],
    warnings: [],
  };
  const parseContextAt = (line: QueryLine): ParseContext => ({
    now,
    warn: (instruction, readAs) => query.warnings.push(`The Tasks plugin reads "${instruction}" as: ${readAs}.`),
    addFunction(code) {
      const added = { code, line };
      query.functions.push(added);
      return added;
    },
  });
  for (const { origin, lines } of parts) {
    const read = lines.flatMap(({ place, instructions }) => {
      const meaning = instructions.flatMap((instruction) =>
        atLine(place, () => apply(instruction, query, parseContextAt(place))),
      );
      if (place.written.toLowerCase() === "explain") return [];
      if (hidesSettings && /preset/i.test(place.written)) return [place.written];
      return instructions[0] === place.written ? meaning : explained(place.written, meaning);
    });
    const shown = hidesSettings && origin === GLOBAL_QUERY ? ["(not shown, since some files are left out)"] : read;
    if (read.length > 0) query.explanation.push(`From ${origin ?? "the query"}:`, ...indented(shown));
  }
  if (query.filters.length === 0) query.explanation.push("There is no filter, so every task matches.");
  return query;
}
