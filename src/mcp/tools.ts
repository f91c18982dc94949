import { resolve } from "node:path";
import { type Answer, isAnswer } from "../answers/answer.ts";
import { arrange, recordOf, selectColumns } from "../answers/columns.ts";
import { noticesOf } from "../answers/open.ts";
import { notFound, usageError } from "../common/errors.ts";
import { isObject, type JsonObject } from "../common/json.ts";
import { typedPath } from "../common/paths.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import type { Vault } from "../core/vault/vault.ts";
import { QUERY_OPTIONS, SELECT, type SORT_OPTIONS } from "../questions/common-options.ts";
import { ConfinedFile } from "../questions/config.ts";
import { outcomeOf, type Question } from "../questions/definition.ts";
import { QUESTIONS } from "../questions/index.ts";
import { type Options, optionsAt, text, type Values } from "../questions/options.ts";
import type { Session } from "../questions/session.ts";
import { overview } from "./overview-tool.ts";
import { bounded, clipNotices, PAGING, page, pageEnd } from "./page.ts";
import { read, readMany, render } from "./reading-tools.ts";

type Common = typeof QUERY_OPTIONS & typeof SORT_OPTIONS & typeof PAGING & { select: typeof SELECT };

export interface Tool {
  description: string;
  options: Options;
  required: string[];
  run(session: Session, input: Record<string, unknown>): Promise<Record<string, unknown>>;
}

async function pageOf(context: QueryContext, answer: Answer<unknown>, options: Values<Common>): Promise<JsonObject> {
  const { select = [], sort } = options;
  const columns = select.length > 0 && !answer.isShaped ? await selectColumns(context, answer, select) : undefined;
  const record = columns ? (row: unknown) => recordOf(columns, row) : (answer.brief ?? answer.record);
  const rows = await arrange(context, answer, { sort });
  if (rows.length === 0) context.notices.explainEmpty();
  let paged = page(rows, record, options, answer.isPartial);
  const isWhole = !options.offset && paged.nextOffset === null;
  if (answer.rowsIfCut && !isWhole && !sort?.length) paged = page(answer.rowsIfCut, record, options);
  return { ...bounded(answer.outline ?? {}), ...paged };
}

/** Resolves file arguments against the vault's root, and confines them to the files that are served. */
function confined(
  options: Options,
  input: Record<string, unknown>,
  session: Session,
  vault: Vault,
): Record<string, ConfinedFile> {
  const { root, restriction } = session;
  const files = Object.entries(input).filter(
    ([name, value]) => options[name]?.kind === "document" && typeof value === "string",
  );
  for (const [, path] of restriction ? files : [])
    if (!vault.fileAt(typedPath(String(path)))) throw notFound(`There is no file "${path}" in the vault.`);
  return Object.fromEntries(files.map(([name, path]) => [name, new ConfinedFile(resolve(root, String(path)), root)]));
}

function toolOf(name: string, question: Question): Tool {
  const { about, argument, columns, options: own } = question;
  const isPaged = "limit" in own;
  const options: Options = {
    ...(argument && { [argument.name]: text(argument.name, argument.description, { isRequired: !argument.unless }) }),
    ...optionsAt("mcp", own),
    ...("sort" in own && { select: SELECT }),
    ...(isPaged && PAGING),
    ...QUERY_OPTIONS,
  };
  const required = Object.keys(options).filter((each) => options[each]?.isRequired);
  return {
    description: columns ? `${about}${about.includes("\n") ? "\n" : " "}Columns: ${columns.join(", ")}.` : about,
    options,
    required,
    run: (session, given) =>
      session.ask<Common, Record<string, unknown>>(name, options, given, async (base, input) => {
        const needed = argument ? [argument.name, ...(argument.unless ?? [])] : required;
        if (needed.length > 0 && needed.every((each) => input[each] === undefined))
          throw usageError(`Give ${needed.join(" or ")}.`);
        const context = base.withOptions({ isStoppable: true });
        const limit = question.stopsAtLimit ? pageEnd(input) + 1 : question.defaultLimit && Infinity;
        input.limit ??= question.defaultLimit;
        const outcome = await outcomeOf(
          question,
          context,
          { ...input, ...confined(options, input, session, context.vault), limit },
          String(input[argument?.name ?? ""] ?? ""),
        );
        const result = isAnswer(outcome) ? await pageOf(context, outcome, input) : outcome;
        return { ...(isObject(result) && result), notices: clipNotices(noticesOf(context)) };
      }),
  };
}

/** Creates a tool for each question. A few questions are replaced by paginated versions for AI clients. */
export async function loadTools(): Promise<Map<string, Tool>> {
  const { notes, note: _, ...others } = QUESTIONS;
  const questions: Record<string, Question> = { overview, read, read_many: readMany, render };
  for (const [name, load] of Object.entries({ query: notes, ...others })) questions[name] ??= (await load()).default;
  const served = Object.entries(questions).filter(([, { isStream }]) => !isStream);
  return new Map(served.map(([name, question]) => [name, toolOf(name, question)]));
}
