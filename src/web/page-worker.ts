// The worker thread that renders pages. Its vault stays in memory, and is refreshed before each request.
import { answerRequests } from "../common/stoppable-worker.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import { Note } from "../core/vault/note.ts";
import { stopPatternsAfter } from "../languages/limits/time-limit.ts";
import { QUERY_OPTIONS } from "../questions/common-options.ts";
import { Session } from "../questions/session.ts";
import { pageRedactor } from "../render/redactors.ts";
import type { PageRequest, PageResult } from "./messages.ts";
import { renderRoute } from "./pages/index.ts";

/** The server stays open all day, so its garbage is collected sooner than a command's. */
const CEILING_BYTES = 192 << 20;

let session: Session | undefined;

async function render(open: Session, base: QueryContext, request: PageRequest): Promise<PageResult> {
  const context = base.withOptions({ isStoppable: true });
  const content = await renderRoute({
    context,
    url: new URL(request.url),
    choice: open.restriction?.choice ?? {},
    webImages: request.webImages,
    openFolders: request.openFolders,
    linkWarning: (await open.restricted())?.linkWarning,
    warnOfHiddenText({ path }) {
      // The served copy has already lost its comments, so scan the original note to get the hints about hidden text.
      const saved = open.wholeVault.fileAt(path);
      if (saved instanceof Note) pageRedactor(context)(saved.source(), path);
    },
  });
  return { content, otherFiles: context.vault.probe.locations };
}

answerRequests<PageRequest, PageResult>(async (request) => {
  // The extra second lets the server thread report the timeout first.
  stopPatternsAfter(request.seconds + 1);
  await session?.refresh();
  const open = session ?? (await Session.open(request.setup.root, request.setup.common, request.setup.restriction));
  session = open;
  return open.ask("serve", QUERY_OPTIONS, {}, (context) => render(open, context, request));
}, CEILING_BYTES);
