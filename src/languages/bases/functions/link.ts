import type { LinkValue } from "../values.ts";
import { type Builtins, builtin } from "./definition.ts";
import { hasLink } from "./file.ts";

export const LINK_FUNCTIONS: Builtins<LinkValue> = {
  asFile: builtin(0, 0, ({ file }) => file),
  linksTo: builtin(1, 1, ({ file }, args) => file !== null && hasLink(file, args)),
};
