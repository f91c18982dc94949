import { isAnswer } from "./answers/answer.ts";
import { arrange } from "./answers/columns.ts";
import { inquire, openGraph } from "./answers/open.ts";
import { usageError } from "./common/errors.ts";
import { isObject } from "./common/json.ts";
import type { LinkGraph } from "./graph/link-graph.ts";
import { type ARRANGING, ASKING } from "./questions/common-options.ts";
import type { Question } from "./questions/definition.ts";
import { QUESTIONS } from "./questions/index.ts";
import { checkOptions, optionsAt } from "./questions/options.ts";

export { VoriError } from "./common/errors.ts";

function copyOfOptions(options: unknown = {}): Record<string, unknown> {
  // `names.map(vault.note)` passes an index, which has always been let through.
  if (typeof options === "number") return {};
  if (!isObject(options)) throw usageError("The options must be an object, such as { limit: 10 }.");
  return { ...options };
}

async function ask(graph: LinkGraph, question: Question, parameters: unknown[], common: object): Promise<unknown> {
  const [argument = "", given] = question.argument ? parameters : ["", ...parameters];
  const options = { ...common, ...copyOfOptions(given) };
  checkOptions<typeof ASKING & typeof ARRANGING>({ ...optionsAt("library", question.options), ...ASKING }, options);
  const isMissing =
    question.argument && parameters[0] === undefined && !question.argument.unless?.some((name) => name in options);
  if (typeof argument !== "string" || isMissing)
    throw usageError(`The ${question.argument?.name} must be given as text.`);
  const inquiry = inquire(graph, options);
  const outcome = await question.ask(inquiry, options, argument);
  if (question.isNoTool) return outcome;
  // A copy, so that a caller who changes a result does not change the next one.
  if (!isAnswer(outcome)) return structuredClone(outcome);
  const rows = await arrange(inquiry, outcome, options);
  return structuredClone(outcome.document?.(rows) ?? rows.map(outcome.record));
}

/** Gives one method for each question. `scripts/declarations.js` writes their types from the same definitions. */
export async function openVault(folder: string, options?: unknown): Promise<object> {
  const common = copyOfOptions(options);
  checkOptions(ASKING, common);
  const graph = openGraph(folder);
  const methods = Object.entries(QUESTIONS).map(([name, load]) => [
    name,
    async (...parameters: unknown[]) => ask(graph, (await load()).default, parameters, common),
  ]);
  return { root: graph.vault.root, ...Object.fromEntries(methods) };
}
