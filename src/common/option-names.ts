// Formats option names for messages, the way the reader would write them: `--no-ignore` in a shell, and `noIgnore` in
// an MCP tool call.

let usesToolSyntax = false;

/** Switches messages to MCP's spelling of options. The thread that answers an MCP client calls this. */
export function useToolSyntax(): void {
  usesToolSyntax = true;
}

export const flagName = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/**
 * Formats an option, and optionally its value, for a message. `name` is the option's camelCase key, such as `noIgnore`.
 */
export function formatOption(name: string, value?: string | number): string {
  if (usesToolSyntax) return value === undefined ? `\`${name}\`` : `\`${name}: ${JSON.stringify(value)}\``;
  return value === undefined
    ? `--${flagName(name)}`
    : `--${flagName(name)} ${/^(?:<.*>|'.*')$/.test(String(value)) ? value : shellQuote(String(value))}`;
}

/** Formats a reference to a command, or to the MCP tool of the same name. */
export const formatQuestion = (name: string): string => (usesToolSyntax ? `the tool \`${name}\`` : `"vori ${name}"`);

/** Quotes a word for a POSIX shell, if it needs that. */
export const shellQuote = (word: string): string =>
  /^[\p{L}\p{N}_=,./:@+-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

/**
 * Separates a message from the command that it suggests. In a terminal, the message is split here to show the command
 * on its own line.
 */
export const TRY = " Try: ";

/** Formats a command to paste, for the end of a message. */
export const tryCommand = (words: string[]): string => `${TRY}vori ${words.map(shellQuote).join(" ")}`;

let commandLine: string[] | undefined;

/** Records the arguments of this run, so that `tryOption` can offer a whole command. */
export function setCommandLine(words: string[]): void {
  commandLine = words;
}

/** Suggests repeating the query with one more option, for the end of a hint. */
export function tryOption(name: string, value?: string | number): string {
  if (!commandLine || commandLine.includes("--")) return `${TRY}${formatOption(name, value)}`;
  return tryCommand([...commandLine, `--${flagName(name)}`, ...(value === undefined ? [] : [String(value)])]);
}
