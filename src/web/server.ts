// The web view. This file listens, `app.ts` routes each request, and `access.ts` decides who may ask. This thread serves
// only bytes: attachments and the pages' own scripts and styles. Pages are rendered on a worker thread
// (`page-worker.ts`), by one file of `pages/` for each route. Their scripts and styles are in `browser/web/`.
import { createServer, type Server } from "node:http";
import { isIPv6 } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { causeOf, errorCode, usageError } from "../common/errors.ts";
import { formatOption } from "../common/option-names.ts";
import type { SessionSetup } from "../questions/session.ts";
import { chooseToken, isLoopback } from "./access.ts";
import { createApp } from "./app.ts";
import { PageRenderer } from "./page-renderer.ts";
import { WatchedVault } from "./watched-vault.ts";

const DEFAULT_HOST = "127.0.0.1";
const DEFAULT_PORT = 8674;
const PORTS_TO_TRY = 100;
const MAX_PORT = 65_535;
const MAX_HEADER_BYTES = 16 << 10;

interface ServerOptions {
  setup: Required<SessionSetup>;
  port: number | undefined;
  host: string | undefined;
  /** The access token. Null disables authentication, and undefined generates a random token. */
  token: string | null | undefined;
  webImages: boolean;
  /** The time limit of a page or a tool call. */
  seconds: number;
}

function listen(server: Server, host: string, port: number): Promise<number> {
  return new Promise((resolve, reject) => {
    server.once("error", reject).listen(port, host, () => {
      const address = server.off("error", reject).address();
      resolve(typeof address === "object" && address ? address.port : port);
    });
  });
}

/** Listens on the given port, or else on the first free one from the default. Resolves to the port. */
async function listenOnFreePort(create: () => Server, host: string, given: number | undefined): Promise<number> {
  for (let port = given ?? DEFAULT_PORT; ; port++) {
    try {
      return await listen(create(), host, port);
    } catch (error) {
      if (errorCode(error) !== "EADDRINUSE")
        throw usageError(`Cannot listen on ${host}, port ${port}: ${causeOf(error)}.`);
      if (given !== undefined || port === DEFAULT_PORT + PORTS_TO_TRY)
        throw usageError(`Port ${port} is in use; ${formatOption("port", 0)} takes any free one.`);
    }
  }
}

/** Starts the server, which runs until the process is stopped. Resolves to the address to open. */
export async function startServer(options: ServerOptions): Promise<{ address: string; warnings: string[] }> {
  const { setup, webImages, seconds } = options;
  const host = (options.host ?? DEFAULT_HOST).replace(/^\[(.*)\]$/, "$1");
  if (host === "") throw usageError(`${formatOption("host")} needs an address.`);
  if ((options.port ?? 0) > MAX_PORT) throw usageError(`${formatOption("port")} takes a number up to ${MAX_PORT}.`);
  const token = chooseToken(options.token, host);
  // Pages hide comments, and attachments that only comments use. MCP keeps them, as `vori mcp` does.
  const forPages = { ...setup, restriction: { ...setup.restriction, hidesComments: true } };
  const vault = await WatchedVault.open(forPages);
  const warnings = await vault.warnings();
  if (!isLoopback(host))
    warnings.push(`Traffic to ${host} is not encrypted: anyone on the network can read the token and the notes.`);

  const pages = new PageRenderer({ setup: forPages, webImages, seconds }, (paths) => vault.alsoWatch(paths));
  const listener = getRequestListener(createApp({ setup, token, webImages, seconds, vault, pages }).fetch);
  const create = (): Server => createServer({ maxHeaderSize: MAX_HEADER_BYTES }, listener);
  const port = await listenOnFreePort(create, host, options.port);
  vault.startWatching();
  pages.warmUp();

  // Print `localhost` for a wildcard address such as `0.0.0.0`, which some browsers cannot open.
  const shown = host === "0.0.0.0" || host === "::" ? "localhost" : isIPv6(host) ? `[${host}]` : host;
  return { address: `http://${shown}:${port}/${token === null ? "" : `?${new URLSearchParams({ token })}`}`, warnings };
}
