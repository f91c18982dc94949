// Access control by token, host and origin. An error response reveals nothing about the vault, not even its name.
import { createHash, randomBytes, timingSafeEqual } from "node:crypto";
import { isIPv4 } from "node:net";
import type { Context, MiddlewareHandler } from "hono";
import { getCookie, setCookie } from "hono/cookie";
import { usageError } from "../common/errors.ts";
import { formatOption } from "../common/option-names.ts";
import { refusal } from "./layout.ts";

const MIN_TOKEN_LENGTH = 16;
const COOKIE_SECONDS = 365 * 24 * 60 * 60;

export const isLoopback = (host: string): boolean =>
  ["localhost", "::1", "[::1]"].includes(host.toLowerCase()) || (isIPv4(host) && host.startsWith("127."));

/** Returns the token that requests need, or null for none. Without a given token, it is random. */
export function chooseToken(given: string | null | undefined, host: string): string | null {
  if (given === null && !isLoopback(host))
    throw usageError(`${formatOption("noToken")} would let anyone who can reach ${host} read the vault.`);
  if (given === undefined || given === "") return randomBytes(16).toString("hex");
  if (given !== null && given.length < MIN_TOKEN_LENGTH)
    throw usageError(`$VORI_TOKEN needs at least ${MIN_TOKEN_LENGTH} characters.`);
  return given;
}

/** Browsers share cookies between the ports of a host, so the name of each cookie includes the port. */
export const cookieName = (context: Context, purpose: string): string =>
  `vori-${purpose}-${new URL(context.req.url).port}`;

function hasForeignOrigin({ req }: Context): boolean {
  const origin = req.header("origin");
  // Compare without the scheme, which is https behind a reverse proxy.
  return origin !== undefined && !(URL.canParse(origin) && new URL(origin).host === new URL(req.url).host);
}

export const requireOwnOrigin: MiddlewareHandler = async (context, next) =>
  hasForeignOrigin(context) ? context.html(refusal("Forbidden", "Other sites may not read this vault."), 403) : next();

/** Without a token, a site could read the vault by pointing its own name at the loopback address (DNS rebinding). */
export const requireLoopbackHost: MiddlewareHandler = async (context, next) =>
  isLoopback(new URL(context.req.url).hostname)
    ? next()
    : context.html(refusal("Forbidden", "Without a token, vori answers only at localhost."), 403);

const digestOf = (text: string): Buffer => createHash("sha256").update(text).digest();

/** Moves the token from the address to a cookie, so that it stays out of bookmarks and shared links. */
function signIn(context: Context, token: string): Response {
  setCookie(context, cookieName(context, "token"), token, {
    httpOnly: true,
    sameSite: "Lax",
    secure: context.req.header("x-forwarded-proto") === "https",
    maxAge: COOKIE_SECONDS,
  });
  const url = new URL(context.req.url);
  url.searchParams.delete("token");
  // A path that starts with two slashes would name another host.
  return context.redirect(url.pathname.replace(/^\/+/, "/") + url.search, 303);
}

export function requireToken(token: string): MiddlewareHandler {
  const expected = digestOf(token);
  const isToken = (text: string | undefined): boolean =>
    text !== undefined && timingSafeEqual(digestOf(text), expected);
  return async (context, next) => {
    const { req } = context;
    const isInAddress = isToken(req.query("token"));
    // An MCP client keeps no cookies, so a POST with the token in its URL is served directly instead of redirected.
    if (isInAddress) return ["GET", "HEAD"].includes(req.method) ? signIn(context, token) : next();
    const bearer = /^Bearer +(.*)$/i.exec(req.header("authorization") ?? "")?.[1];
    if (isToken(bearer) || isToken(getCookie(context, cookieName(context, "token")))) return next();
    const advice = "Open the address that vori printed when it started. It includes the token.";
    return context.html(refusal("Token needed", advice), 401, { "WWW-Authenticate": "Bearer" });
  };
}
