// Names shared by `table.ts` and the language modules that it loads. They are kept here to avoid an import cycle.

export const META_BIND = "obsidian-meta-bind-plugin";

/** Returns a block's language, given what follows its opening fence. */
export const firstWordOf = (info: string): string => info.split(/\s/, 1).join("");
