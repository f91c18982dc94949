import { plainAnswer } from "../answers/answer.ts";
import { chooser, hasConditions } from "../answers/choose.ts";
import type { OutgoingLink } from "../common/shapes.ts";
import { findFile } from "../core/select/find.ts";
import { Note } from "../core/vault/note.ts";
import { LIST_OPTIONS, NOTE_ARGUMENT } from "./common-options.ts";
import { question } from "./definition.ts";

export default question({
  summary: "Where a note's links lead",
  about:
    "Lists the links in a note, each with the path that it leads to (null if broken) and the property that holds it. Filters choose among the files that they lead to.",
  argument: NOTE_ARGUMENT,
  columns: ["target", "subpath", "text", "kind", "embed", "line", "path", "property"],
  options: LIST_OPTIONS,
  async ask(context, choice, name) {
    const { graph, vault } = context;
    const file = findFile(context, name);
    // Parse the frontmatter, so that invalid YAML in this note is reported even if it contains no link.
    if (file instanceof Note) void file.properties;
    // Links that are valid but point to no file of the vault, such as links to a folder.
    const leadElsewhere = new Set<OutgoingLink>();
    const links = context.options.linksOf(file).map((link): OutgoingLink => {
      const { target, subpath, text, kind, embed, line } = link;
      const path = graph.resolve(link, file)?.path ?? null;
      const row = { target, subpath, text, kind, embed, line, path, property: link.key ?? null };
      if (path === null && !graph.isUnresolved(link, file)) leadElsewhere.add(row);
      return row;
    });
    const chosen =
      hasConditions(choice) || context.options.within
        ? await chooser(context, { ...choice, noIgnore: true })
        : undefined;
    const rows = chosen ? links.filter(({ path, target }) => chosen.path(path ?? target)) : links;
    const keys: (keyof OutgoingLink)[] = ["target", "subpath", "text", "kind", "embed", "line", "path"];
    return {
      file,
      leadElsewhere,
      ...plainAnswer(rows, keys, ({ path }) => (path === null ? undefined : vault.fileAt(path))),
      extraColumns: [{ name: "property", value: ({ property }: OutgoingLink) => property }],
    };
  },
});
