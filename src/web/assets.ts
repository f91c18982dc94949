// Serves the pages' own scripts and styles, which the build embeds compressed.
import buildId from "embedded:web-build-id";
import { gunzipSync } from "node:zlib";
import type { Context } from "hono";
import { getMimeType } from "hono/utils/mime";
import { getOwn } from "../common/json.ts";
import { type Library, ROUTES } from "../common/web-shape.ts";

type AssetName = `${"main" | Library}.js` | "style.css" | "icon.svg";

/** Each is gzip in base64, and is loaded when a page first asks for it. */
const ASSETS: Record<AssetName, () => Promise<{ default: string }>> = {
  "main.js": () => import("embedded:web-main.js"),
  "graph.js": () => import("embedded:web-graph.js"),
  "mermaid.js": () => import("embedded:web-mermaid.js"),
  "chart.js": () => import("embedded:web-chart.js"),
  "style.css": () => import("embedded:web-style.css"),
  "icon.svg": () => import("embedded:web-icon.svg"),
};

/** The URL contains a hash of the build, so browsers can cache assets indefinitely. */
export const assetAddress = (name: AssetName): string => `${ROUTES.assets}${name}?${buildId}`;

export async function sendAsset(context: Context, name: string): Promise<Response> {
  const load = getOwn(ASSETS, name);
  if (!load) return context.notFound();
  const compressed = Buffer.from((await load()).default, "base64");
  const takesGzip = /\bgzip\b/.test(context.req.header("accept-encoding") ?? "");
  return context.body(new Uint8Array(takesGzip ? compressed : gunzipSync(compressed)), 200, {
    "Content-Type": getMimeType(name) ?? "text/plain",
    "Cache-Control": "private, max-age=31536000, immutable",
    Vary: "Accept-Encoding",
    ...(takesGzip && { "Content-Encoding": "gzip" }),
  });
}
