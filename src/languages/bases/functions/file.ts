import { propertyNamed } from "../../../common/json.ts";
import { typedPath } from "../../../common/paths.ts";
import { fold } from "../../../common/text.ts";
import { tagMatcher } from "../../../core/facts/tags.ts";
import type { VaultFile } from "../../../core/vault/file.ts";
import { Note } from "../../../core/vault/note.ts";
import { equals } from "../compare.ts";
import { linkTo } from "../runtime.ts";
import { DateValue } from "../time.ts";
import { LinkValue, tagList, toText } from "../values.ts";
import { type Arguments, type Builtins, builtin, type Fields } from "./definition.ts";

const tagsOf = (file: VaultFile): string[] => (file instanceof Note ? file.tags : []);

export const FILE_FIELDS: Fields<VaultFile> = {
  backlinks: (file, { runtime }) => runtime.context.graph.sourcesOf(file).map((source) => linkTo(source)),
  basename: ({ fileName }) => fileName.replace(/\.[^.]*$/, ""),
  ctime: ({ stats }) => DateValue.at(stats.created),
  embeds: (file, { runtime }) => runtime.linksOf(file, ({ embed, kind }) => embed && kind !== "property"),
  ext: ({ extension }) => extension,
  file: (file) => file,
  folder: ({ folder }) => folder || "/",
  fullname: ({ fileName }) => fileName,
  links: (file, { runtime }) => runtime.linksOf(file),
  mtime: ({ stats }) => DateValue.at(stats.modified),
  name: ({ name }) => name,
  path: ({ path }) => path,
  properties: (file, { runtime }) => runtime.properties(file),
  size: ({ stats }) => stats.size,
  tags: (file) => tagList(tagsOf(file).map((tag) => `#${tag}`)),
};

export function hasLink(file: VaultFile, args: Arguments): boolean {
  const { runtime } = args.scope;
  const target = args.target(0, file);
  const wanted = target instanceof LinkValue ? target.file : target;
  if (wanted) return file.links.some((link) => runtime.context.graph.resolve(link, file) === wanted);
  return runtime.linksOf(file).some((link) => equals(link, target));
}

export const FILE_FUNCTIONS: Builtins<VaultFile> = {
  asFile: builtin(0, 0, (file) => file),
  asLink: builtin(0, 1, (file, args) => linkTo(file, args.value(0) === null ? null : args.text(0))),
  hasLink: builtin(1, 1, hasLink),
  hasProperty: builtin(1, 1, (file, args) => {
    const { propertiesOf } = args.scope.runtime.context.options;
    return file instanceof Note && propertyNamed(propertiesOf(file), args.text(0)) !== undefined;
  }),
  hasTag: builtin(1, Infinity, (file, args) => {
    const names = args.all().flat();
    return names.some((name) => name !== null && tagsOf(file).some(tagMatcher(toText(name))));
  }),
  inFolder: builtin(1, 1, ({ path }, args) => {
    const folder = fold(typedPath(args.text(0)));
    return args.value(0) !== null && (folder === "" || fold(path).startsWith(`${folder}/`));
  }),
};
