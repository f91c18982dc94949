// The worker thread that renders pages. Its vault stays in memory, and is refreshed before each request.
import { answerRequests } from "../common/stoppable-worker.ts";
import { QUERY_OPTIONS } from "../questions/common-options.ts";
import { Session } from "../questions/session.ts";
import type { PageRequest, PageResult } from "./messages.ts";
import { renderRoute } from "./pages/index.ts";

/** The server stays open all day, so its garbage is collected sooner than a command's. */
const CEILING_BYTES = 192 << 20;

let session: Session | undefined;

answerRequests<PageRequest, PageResult>(async ({ setup: { root, common, restriction }, url, ...others }) => {
  await session?.refresh();
  session ??= await Session.open(root, common, restriction && { ...restriction, hidesComments: true });
  const open = session;
  return open.ask("serve", QUERY_OPTIONS, {}, async (base) => {
    const context = base.withOptions({ isStoppable: true });
    const content = await renderRoute({
      context,
      url: new URL(url),
      choice: open.restriction?.choice ?? {},
      ...others,
    });
    return { content, otherFiles: context.vault.probe.locations };
  });
}, CEILING_BYTES);
