import type { Archive } from "../common/render-shape.ts";
import { FILTER_OPTIONS, NO_COMMENTS } from "./common-options.ts";
import { question } from "./definition.ts";
import { toggle } from "./options.ts";
import { FILE_FORMAT, LINKS, NO_SCRIPTS } from "./render.ts";

export default question({
  summary: "A tar archive of rendered notes and their attachments",
  about:
    "Gives the bytes of a tar archive that holds the chosen notes, rendered, and the attachments that they use. Notes that are not chosen do not exist for its links, embeds and queries.",
  options: {
    strict: toggle("Fail if a query fails or an exclusion is unused", { interfaces: ["command"] }),
    links: LINKS,
    format: FILE_FORMAT,
    noComments: NO_COMMENTS,
    noScripts: NO_SCRIPTS,
    followSymlinks: toggle("Follow symbolic links out of the vault"),
    ...FILTER_OPTIONS,
  },
  isStream: true,
  async ask(base, { links = "wiki", format = "md", noComments = false, noScripts, ...choice }): Promise<Archive> {
    const context = base.withOptions({ runsScripts: !noScripts });
    return (await import("../export/archive.ts")).archiveOf(context, choice, { format, links, noComments });
  },
});
