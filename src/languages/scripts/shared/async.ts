/**
 * True if Dataview would run the script as the body of an async function, whose value is only what it returns.
 * Dataview looks for the word `await` anywhere in the source, even in a comment.
 */
export const isAsyncScript = (source: string): boolean => source.includes("await");
