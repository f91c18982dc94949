// A message that names an option must spell it as its reader would write it: `--no-ignore` in a shell, and `noIgnore` in
// a call of an MCP tool. Such a message takes its words from here.

let usesToolSyntax = false;

/** Called once by the thread that answers an MCP client, which serves nobody else. */
export function useToolSyntax(): void {
  usesToolSyntax = true;
}

export const flagName = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** `name` is the option's key in its question. A `value` is shown as it would be given. */
export function formatOption(name: string, value?: string | number): string {
  if (usesToolSyntax) return value === undefined ? `\`${name}\`` : `\`${name}: ${JSON.stringify(value)}\``;
  return value === undefined ? `--${flagName(name)}` : `--${flagName(name)} ${value}`;
}

/** For a question that has the same name as a command and as a tool. */
export const formatQuestion = (name: string): string => (usesToolSyntax ? `the tool \`${name}\`` : `"vori ${name}"`);
