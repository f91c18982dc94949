import { type Command, option } from "../cli/command.ts";

const DEFAULT_SECONDS = 10;

export default {
  flags: { timeout: option("seconds", `Stop a call after this long (default ${DEFAULT_SECONDS})`) },
  examples: ["mcp", "mcp . --timeout 30"],
  async run({ args, root }) {
    (await import("../mcp/server.ts")).serve(root, args.wholeNumber("timeout", 1) ?? DEFAULT_SECONDS);
    return 0;
  },
} satisfies Command;
