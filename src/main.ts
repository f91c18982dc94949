import help from "embedded:help";
import version from "embedded:version";

// The version and the help are rendered at build time, so printing them loads no other module.
const words = process.argv.slice(2);
const [first] = words;
if (first === "--version" || first === "-V") console.log(version);
else if (first === "--licenses") console.log((await import("embedded:licenses")).default);
else if (words.every((word) => ["--help", "-h", "help"].includes(word))) console.log(help);
else process.exitCode = await (await import("./commands/index.ts")).run(words, version);
