import type { Answer } from "./answers/answer.ts";
import { arrange } from "./answers/columns.ts";
import { openGraph } from "./answers/open.ts";
import type { JsonObject } from "./common/json.ts";
import type {
  Arrangement,
  BacklinkOptions,
  BaseOptions,
  CheckOptions,
  Choice,
  SearchOptions,
  TaskOptions,
} from "./common/options.ts";
import type {
  Backlink,
  BaseResult,
  Finding,
  NoteDetails,
  NoteObject,
  OutgoingLink,
  SearchResult,
  Task,
} from "./common/shapes.ts";
import { askCheck } from "./questions/check.ts";
import { askBacklinks, askLinks } from "./questions/links.ts";
import { askNotes } from "./questions/notes.ts";
import { askSearch } from "./questions/search.ts";
import { askPassage, detailsOf } from "./questions/note.ts";
import { askTasks } from "./questions/tasks.ts";
import { Inquiry } from "./select/inquiry.ts";

export { VoriError } from "./common/errors.ts";
export type { Json, JsonObject } from "./common/json.ts";
export type {
  Arrangement,
  Backlink,
  BacklinkOptions,
  BaseOptions,
  BaseResult,
  CheckOptions,
  Choice,
  Finding,
  NoteDetails,
  NoteObject,
  OutgoingLink,
  SearchOptions,
  SearchResult,
  Task,
  TaskOptions,
};

/** Each method answers as the command of its name does with `--json`, and rejects with a `VoriError` where that fails. */
export interface Vault {
  /** The absolute path of the folder. */
  readonly root: string;
  notes(options?: Choice & Arrangement): Promise<NoteObject[]>;
  /** One note with its structure, as `vori show`. The name may end in `#Heading` or `#^id`. */
  note(name: string): Promise<NoteDetails>;
  links(name: string, options?: Choice & Arrangement): Promise<OutgoingLink[]>;
  backlinks(name: string, options?: BacklinkOptions & Arrangement): Promise<Backlink[]>;
  search(query: string, options?: SearchOptions & Arrangement): Promise<SearchResult[]>;
  tasks(options?: TaskOptions & Arrangement): Promise<Task[]>;
  check(options?: CheckOptions & Arrangement): Promise<Finding[]>;
  base(name: string, options?: BaseOptions): Promise<BaseResult>;
}

/** Lists the folder's files. A note is read when first needed and then remembered; open it again to see changes. */
export async function openVault(folder: string): Promise<Vault> {
  const graph = openGraph(folder);

  async function records<Row, Shape extends JsonObject>(
    options: Arrangement,
    ask: (inquiry: Inquiry) => Promise<Answer<Row, Shape>>,
  ): Promise<Shape[]> {
    const inquiry = new Inquiry(graph);
    const answer = await ask(inquiry);
    // A copy, so that a caller who changes a result does not change the next one.
    return structuredClone((await arrange(inquiry, answer, options)).map(answer.record));
  }

  return {
    root: graph.vault.root,
    notes: (options = {}) => records(options, (inquiry) => askNotes(inquiry, options)),
    async note(name) {
      const inquiry = new Inquiry(graph);
      return structuredClone(detailsOf(inquiry, askPassage(inquiry, name)));
    },
    links: (name, options = {}) => records(options, async (inquiry) => (await askLinks(inquiry, name, options)).answer),
    backlinks: (name, options = {}) =>
      records(options, async (inquiry) => (await askBacklinks(inquiry, name, options)).answer),
    search: (query, options = {}) =>
      records(options, async (inquiry) => (await askSearch(inquiry, query, options)).answer),
    tasks: (options = {}) => records(options, (inquiry) => askTasks(inquiry, options)),
    check: (options = {}) => records(options, (inquiry) => askCheck(inquiry, options)),
    async base(name, options = {}) {
      const { askBase, findViews } = await import("./answers/base-view.ts");
      const inquiry = new Inquiry(graph);
      return (await askBase(inquiry, findViews(inquiry, name), options)).result;
    },
  };
}
