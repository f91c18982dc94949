import { inquirer, openGraph } from "../answers/open.ts";
import type { LinkGraph } from "../graph/link-graph.ts";
import type { Inquiry } from "../select/inquiry.ts";
import { requireFolder } from "../vault/vault.ts";
import { ASKING, CHOOSING, OPENING } from "./common-options.ts";
import { type Config, readConfig, withDefaults } from "./config.ts";
import { checkOptions, type Options, type Values } from "./options.ts";

/** The commands whose section of the settings file goes with a method or tool of another name. */
const COMMAND_NAMES: Record<string, string> = {
  notes: "query",
  note: "show",
  read: "show",
  overview: "tags",
  bases: "base",
};

export const SESSION = { ...ASKING, ...OPENING };

/** A vault that a program keeps open and asks many questions: through the library, or through the server. */
export class Session {
  private constructor(
    private readonly common: Values<typeof SESSION>,
    private readonly config: Config,
    readonly graph: LinkGraph,
  ) {}

  static async open(folder: string, common: Values<typeof SESSION>): Promise<Session> {
    const config = common.noConfig ? () => [] : await readConfig(requireFolder(folder));
    const opening = withDefaults({ flavor: common.flavor }, config("list"), { flavor: OPENING.flavor });
    checkOptions<typeof OPENING>(OPENING, opening);
    return new Session(common, config, openGraph(folder, opening.flavor));
  }

  /** Checks what was given, and adds the session's options and those of the settings file that choose notes. */
  async begin<Set extends Options>(
    name: string,
    options: Options,
    given: Record<string, unknown>,
  ): Promise<[Inquiry, Record<string, unknown> & Values<Set>]> {
    const own = { now: this.common.now, fields: this.common.fields, ...given };
    checkOptions(options, own);
    const heeded = { fields: ASKING.fields, ...("include" in options && CHOOSING) };
    const merged = withDefaults(own, this.config(COMMAND_NAMES[name] ?? name), heeded);
    checkOptions<Set & typeof ASKING>(options, merged);
    return [(await inquirer(merged))(this.graph), merged];
  }
}
