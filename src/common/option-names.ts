// Formats option names for messages, the way the reader would write them: `--no-ignore` in a shell, and `noIgnore` in
// an MCP tool call.

let usesToolSyntax = false;

/** Switches messages to MCP's spelling of options. The thread that answers an MCP client calls this. */
export function useToolSyntax(): void {
  usesToolSyntax = true;
}

export const flagName = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** Formats an option, and optionally its value, for a message. `name` is the option's key in its question. */
export function formatOption(name: string, value?: string | number): string {
  if (usesToolSyntax) return value === undefined ? `\`${name}\`` : `\`${name}: ${JSON.stringify(value)}\``;
  return value === undefined ? `--${flagName(name)}` : `--${flagName(name)} ${value}`;
}

/** Formats a reference to a command, or to the MCP tool of the same name. */
export const formatQuestion = (name: string): string => (usesToolSyntax ? `the tool \`${name}\`` : `"vori ${name}"`);
