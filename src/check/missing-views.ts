import { memoize } from "../common/collections.ts";
import { tryOrUndefined } from "../common/errors.ts";
import { didYouMean } from "../common/suggest.ts";
import { fold } from "../common/text.ts";
import { linkAddress } from "../core/markdown/links.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { parseBase } from "../languages/bases/base-file.ts";
import type { FollowedLink } from "./scanned-file.ts";
import type { Violation } from "./violation.ts";

/** Returns the view names in a `.base` file, or undefined if the file does not parse. */
const viewNamesOf = (base: VaultFile): string[] | undefined =>
  tryOrUndefined(() => parseBase(base.text(), base.path, 1))?.views.map(({ name }) => name);

/** Reports links such as `[[Books.base#Unread]]` that name a view the base does not have. */
export function missingViews(links: FollowedLink[]): Violation[] {
  const namesOf = memoize(viewNamesOf);
  return links.flatMap(({ link, source, file }) => {
    const [name, names] = [link.subpath ?? "", file && namesOf(file)];
    if (link.inComment || !names || names.some((each) => fold(each) === fold(name))) return [];
    const message = `"${file?.name}" has no view "${name}".${didYouMean(name, names)}`;
    return { path: source.path, line: link.line, message, target: linkAddress(link) };
  });
}
