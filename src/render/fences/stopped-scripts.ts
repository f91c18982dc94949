// Each script has a time limit, but an export of many endless scripts would still take hours. So an export adds up the
// time spent on scripts that had to be stopped, and skips the remaining scripts once that reaches a limit.
import { VoriError } from "../../common/errors.ts";
import type { QueryContext } from "../../core/select/query-context.ts";
import { ScriptStopped } from "../../languages/scripts/sandbox/errors.ts";
import { TaskQueryError } from "../../languages/tasks/errors.ts";

export const MAX_STOPPED_SECONDS = 30;

/** Thrown when a script is skipped. Skipped scripts are counted in `stoppedScripts` and get one warning in total. */
export class ScriptSkipped extends VoriError {
  constructor() {
    super("usage", "this script was not run");
  }
}

/** Calls `run`, which runs a script or a query that may contain one, within the limit for stopped scripts. */
export async function withinStoppedLimit(
  context: QueryContext,
  isScript: boolean,
  run: (context: QueryContext) => Promise<string>,
): Promise<string> {
  const { stoppedScripts, scriptTime, runsScripts } = context.options;
  if (!stoppedScripts || !runsScripts) return run(context);
  const isSpent = stoppedScripts.spentSeconds >= MAX_STOPPED_SECONDS;
  const before = scriptTime.spentSeconds;
  try {
    if (!isSpent) return await run(context);
    if (!isScript) return await run(context.withOptions({ runsScripts: false }));
  } catch (error) {
    const isTasks = error instanceof TaskQueryError;
    if ((isTasks ? error.cause : error) instanceof ScriptStopped)
      stoppedScripts.spentSeconds += scriptTime.spentSeconds - before;
    if (!(isTasks && error.needsJavaScript)) throw error;
  }
  stoppedScripts.skipped++;
  throw new ScriptSkipped();
}
