import { resolve } from "node:path";
import { getOwn } from "../common/json.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import type { VaultFile } from "../core/vault/file.ts";

export const fullPathOf = ({ location }: VaultFile): string => resolve(location.toString());

export const obsidianUrlOf = (file: VaultFile): string =>
  `obsidian://open?path=${encodeURIComponent(fullPathOf(file))}`;

export const LOCATION_COLUMNS = { fullPath: fullPathOf, obsidianUrl: obsidianUrlOf };

/** Returns the getter of `fullPath` or `obsidianUrl`, unless notes have a property of that name. */
export function locationColumn(context: QueryContext, name: string): ((file: VaultFile) => string) | undefined {
  const value = getOwn(LOCATION_COLUMNS, name);
  return value && !context.hasProperty(name) ? value : undefined;
}
