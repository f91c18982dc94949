import { plainAnswer } from "../answers/answer.ts";
import { isBase, viewsIn } from "../answers/base-view.ts";
import { chooser } from "../answers/choose.ts";
import { causeOf, VoriError } from "../common/errors.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { LIST_OPTIONS } from "./common-options.ts";
import { question } from "./definition.ts";

export default question({
  summary: "The bases of the vault, with their views",
  about: "Lists the vault's .base files, each with the names of its views.",
  columns: ["path", "views"],
  options: LIST_OPTIONS,
  async ask(context, choice) {
    const { vault } = context;
    const viewNames = (file: VaultFile): string[] => {
      try {
        return viewsIn(file.text(), file.path).map(({ view }) => view.name);
      } catch (error) {
        if (!(error instanceof VoriError)) throw error;
        context.notices.hint(causeOf(error));
        return [];
      }
    };
    const files = vault.files.filter(isBase).filter((await chooser(context, choice)).file);
    const rows = files.map((file) => ({ path: file.path, views: viewNames(file) }));
    return plainAnswer(rows, ["path", "views"], ({ path }) => vault.fileAt(path));
  },
});
