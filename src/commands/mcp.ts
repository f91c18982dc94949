import { command } from "../cli/command.ts";
import { exitNow } from "../cli/streams.ts";
import { wholeNumber } from "../questions/options.ts";

const DEFAULT_SECONDS = 10;
const timeout = wholeNumber(`Stop a call after this long (default ${DEFAULT_SECONDS})`, 1, { valueHint: "seconds" });

export default command(
  { summary: "A Model Context Protocol server on stdio", options: { timeout } },
  {
    outputFlags: {},
    examples: ["mcp", "mcp . --timeout 30"],
    async run({ root }, { timeout = DEFAULT_SECONDS, now, fields, flavor, noConfig }) {
      await (await import("../mcp/server.ts")).serve(
        { root, common: { now, fields, flavor, noConfig } },
        timeout,
        exitNow,
      );
      return 0;
    },
  },
);
