import { randomBytes } from "node:crypto";
import { basename } from "node:path";
import { type Context, Hono } from "hono";
import { getCookie } from "hono/cookie";
import { lazy } from "../common/collections.ts";
import { causeOf } from "../common/errors.ts";
import { parseJsonOrUndefined } from "../common/json.ts";
import { formatOption } from "../common/option-names.ts";
import { isCanvasName, isNoteName } from "../common/paths.ts";
import { ROUTES } from "../common/web-shape.ts";
import type { SessionSetup } from "../questions/session.ts";
import { cookieName, requireLoopbackHost, requireOwnOrigin, requireToken } from "./access.ts";
import { pathIn } from "./addresses.ts";
import { sendAsset } from "./assets.ts";
import { sendAttachment } from "./attachments.ts";
import { failurePage, layout, refusal } from "./layout.ts";
import type { RenderedPage } from "./messages.ts";
import type { PageRenderer } from "./page-renderer.ts";
import { commonHeaders, pagePolicy } from "./policy.ts";
import type { WatchedVault } from "./watched-vault.ts";

interface Services {
  setup: SessionSetup;
  token: string | null;
  webImages: boolean;
  seconds: number;
  vault: WatchedVault;
  pages: PageRenderer;
}

/** True for paths that are always rendered as pages. For these, the server thread skips looking for an attachment. */
const isPagePath = (path: string): boolean => isNoteName(path) || isCanvasName(path) || /(?:^|\/|\.base)$/i.test(path);

/** Reads the folders that the reader has unfolded in the tree, which `browser/web/tree.ts` keeps in a cookie. */
function openFoldersOf(context: Context): string[] {
  const folders = parseJsonOrUndefined(getCookie(context, cookieName(context, "folders")) ?? "");
  return Array.isArray(folders) ? folders.filter((folder) => typeof folder === "string") : [];
}

export function createApp({ setup, token, webImages, seconds, vault, pages }: Services): Hono {
  const mcp = lazy(async () => (await import("../mcp/server.ts")).httpHandler(setup, seconds));

  function sendPage(context: Context, page: RenderedPage, version: string): Response | Promise<Response> {
    const nonce = randomBytes(16).toString("base64");
    const frame = { vaultName: basename(setup.root) || setup.root, nonce, version };
    return context.html(layout(page, frame), page.status, { "Content-Security-Policy": pagePolicy(nonce, webImages) });
  }

  async function render(context: Context): Promise<Response> {
    // Read the vault's version before rendering. If a file changes meanwhile, the browser sees a newer version and
    // refreshes.
    const { version } = vault;
    const reply = await pages.render(context.req.url, openFoldersOf(context), context.req.raw.signal);
    if ("error" in reply) {
      const advice = reply.isTimeout ? ` ${formatOption("timeout")} allows more.` : "";
      return sendPage(context, failurePage(reply.error + advice), version);
    }
    return typeof reply.result === "string" ? context.html(reply.result) : sendPage(context, reply.result, version);
  }

  async function attachmentOrPage(context: Context): Promise<Response> {
    const path = pathIn(new URL(context.req.url), ROUTES.vault);
    const file = path === undefined || isPagePath(path) ? undefined : await vault.attachmentAt(path);
    if (!file) return render(context);
    try {
      return sendAttachment(context, file);
    } catch (error) {
      return sendPage(context, failurePage(`${file.path}: ${causeOf(error)}`), vault.version);
    }
  }

  return new Hono()
    .use(commonHeaders, requireOwnOrigin, token === null ? requireLoopbackHost : requireToken(token))
    .all("/mcp", async (context) => (await mcp())(context.req.raw))
    .get(ROUTES.version, (context) => context.text(vault.version))
    .get(`${ROUTES.assets}:name`, (context) => sendAsset(context, context.req.param("name") ?? ""))
    .get(`${ROUTES.vault}*`, attachmentOrPage)
    .get("*", render)
    .all("*", (context) => context.html(refusal("Read-only", "vori changes nothing."), 405, { Allow: "GET, HEAD" }))
    .onError((error, context) => context.html(refusal("Internal error", causeOf(error)), 500));
}
