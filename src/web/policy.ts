// The headers that tell a browser what a response may do.
import type { MiddlewareHandler } from "hono";

/**
 * The content security policy for anything but vori's own pages. It forbids scripts and requests, and gives a separate
 * origin.
 */
export const SANDBOX_POLICY = "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:";

/**
 * The content security policy for pages. Scripts need the nonce, because `'self'` would also allow any `.js` file in
 * the vault.
 */
export const pagePolicy = (nonce: string, webImages: boolean): string =>
  [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    "style-src 'self' 'unsafe-inline'",
    `img-src 'self' data:${webImages ? " https: http:" : ""}`,
    "media-src 'self' data:",
    "connect-src 'self'",
    "form-action 'self'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ].join("; ");

export const commonHeaders: MiddlewareHandler = (context, next) => {
  context.header("X-Content-Type-Options", "nosniff");
  context.header("Cross-Origin-Resource-Policy", "same-origin");
  // A note's path is private, so links and pictures on the web must not learn it.
  context.header("Referrer-Policy", "same-origin");
  context.header("X-DNS-Prefetch-Control", "off");
  context.header("Cache-Control", "private, no-cache");
  return next();
};
