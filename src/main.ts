import help from "embedded:help";
import version from "embedded:version";

// These load nothing more, not even `node:fs`. The build has rendered the help.
const words = process.argv.slice(2);
const [first] = words;
if (first === "--version" || first === "-V") console.log(version);
else if (first === "--licenses") console.log((await import("embedded:licenses")).default);
else if (words.every((word) => ["--help", "-h", "help"].includes(word))) console.log(help);
else process.exitCode = await (await import("./commands/index.ts")).run(words);
