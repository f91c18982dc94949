import { runProgram } from "./cli/program.ts";
import { COMMANDS } from "./commands/index.ts";

process.exitCode = await runProgram(COMMANDS, process.argv.slice(2));
