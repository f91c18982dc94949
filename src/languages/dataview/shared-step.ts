import { batchStore, keyOfTree } from "../batch/store.ts";
import type { Context } from "./context.ts";

/** `input` is what the step works on, and `tree` the part of the query that says what it does. */
type Step<Output> = (input: object, tree: unknown, context: Context, work: (context: Context) => Output) => Output;

/** Lets the queries of a batch share a step, as long as it never asks for the note that holds the query. */
export function sharedStep<Output>(): Step<Output> {
  const store = batchStore<{ output: Output; trial: Context; hints: string[]; asker: Context }>();
  return (input, tree, context, work) => {
    if (!context.inquiry.batch) return work(context);
    const kept = store(context.inquiry, input, keyOfTree(tree), () => {
      const trial = context.trial();
      return { output: work(trial), trial, hints: trial.inquiry.notices(), asker: context };
    });
    if (!kept) return work(context);
    const { output, trial, hints, asker } = kept;
    // A hint may quote the query.
    const fits = trial.usesOfCurrent === 0 && (hints.length === 0 || asker.query.text === context.query.text);
    if (!fits && asker !== context) return work(context);
    for (const hint of hints) context.inquiry.hint(hint);
    context.addLookups(trial.lookups);
    context.usesOfCurrent += trial.usesOfCurrent;
    context.isGrouped = trial.isGrouped;
    return output;
  };
}
