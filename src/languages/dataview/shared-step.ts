import { batchStore, keyOfTree } from "../batch/store.ts";
import type { Environment } from "./environment.ts";

/**
 * Runs one step of a query, such as a clause, or returns its cached result. The cache key is the step's `input`
 * together with `tree`, the step's part of the syntax tree.
 */
type Step<Output> = (input: object, tree: unknown, env: Environment, work: (env: Environment) => Output) => Output;

/**
 * Creates a cache that lets the queries of one render or export share a step's result, unless the step depends on the
 * note that contains the query.
 */
export function sharedStep<Output>(): Step<Output> {
  const store = batchStore<{ output: Output; trial: Environment; hints: string[]; creator: Environment }>();
  return (input, tree, env, work) => {
    if (!env.context.options.batch) return work(env);
    const entry = store(env.context, input, keyOfTree(tree), () => {
      const trial = env.fork();
      return { output: work(trial), trial, hints: trial.context.notices.list(), creator: env };
    });
    if (!entry) return work(env);
    const { output, trial, hints, creator } = entry;
    // Hints may quote the query, so a result with hints is reused only for an identical query text.
    const fits = trial.usesOfCurrent === 0 && (hints.length === 0 || creator.query.text === env.query.text);
    if (!fits && creator !== env) return work(env);
    for (const hint of hints) env.context.notices.hint(hint);
    env.addLookups(trial.lookups);
    env.usesOfCurrent += trial.usesOfCurrent;
    env.isGrouped = trial.isGrouped;
    return output;
  };
}
