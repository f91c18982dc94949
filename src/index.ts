import { isAnswer } from "./answers/answer.ts";
import { arrange } from "./answers/columns.ts";
import { usageError } from "./common/errors.ts";
import { isObject } from "./common/json.ts";
import { QUERY_OPTIONS, type SORT_OPTIONS } from "./questions/common-options.ts";
import { outcomeOf, type Question } from "./questions/definition.ts";
import { QUESTIONS } from "./questions/index.ts";
import { checkOptions, optionsAt } from "./questions/options.ts";
import { SESSION_OPTIONS, Session } from "./questions/session.ts";

export { VoriError } from "./common/errors.ts";

function copyOfOptions(options: unknown = {}): Record<string, unknown> {
  // `names.map(vault.note)` passes an index as the options. Ignore it, as earlier releases did.
  if (typeof options === "number") return {};
  if (!isObject(options)) throw usageError("The options must be an object, such as { limit: 10 }.");
  return { ...options };
}

async function ask(session: Session, name: string, question: Question, parameters: unknown[]): Promise<unknown> {
  const [argument = "", given] = question.argument ? parameters : ["", ...parameters];
  const known = { ...optionsAt("library", question.options), ...QUERY_OPTIONS };
  // An archive reads files while it streams, so refresh first to choose the notes from current data.
  if (question.isStream) await session.refresh();
  return session.ask<typeof SORT_OPTIONS, unknown>(name, known, copyOfOptions(given), async (context, options) => {
    const isMissing =
      question.argument && parameters[0] === undefined && !question.argument.unless?.some((each) => options[each]);
    if (typeof argument !== "string" || isMissing)
      throw usageError(`The ${question.argument?.name} must be given as text.`);
    const outcome = await outcomeOf(question, context, options, argument);
    if (question.isStream) return outcome;
    // Return a copy, so that a caller who mutates a result cannot affect later ones.
    if (!isAnswer(outcome)) return structuredClone(outcome);
    const rows = await arrange(context, outcome, options);
    return structuredClone(outcome.document?.(rows) ?? rows.map(outcome.record));
  });
}

/**
 * Opens a vault, and returns an object with one method for each question. `scripts/declarations.js` generates its
 * types.
 */
export async function openVault(folder: string, options?: unknown): Promise<object> {
  const common = copyOfOptions(options);
  checkOptions<typeof SESSION_OPTIONS>(SESSION_OPTIONS, common);
  const session = await Session.open(folder, common);
  const methods = Object.entries(QUESTIONS).map(([name, load]) => [
    name,
    async (...parameters: unknown[]) => ask(session, name, (await load()).default, parameters),
  ]);
  return { root: session.root, refresh: () => session.refresh(), ...Object.fromEntries(methods) };
}
