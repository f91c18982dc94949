// The names that both the registry of languages and the modules that it loads need.

export const META_BIND = "obsidian-meta-bind-plugin";

/** Returns a block's language, given what follows its opening fence. */
export const firstWordOf = (info: string): string => info.split(/\s/, 1).join("");
