// Sends the bytes of an attachment, whole or in a range.
import type { Context } from "hono";
import { getMimeType } from "hono/utils/mime";
import parseRange from "range-parser";
import type { VaultFile } from "../core/vault/file.ts";
import { readInChunks, type SavedBytes } from "../core/vault/read-file.ts";
import { mediaOf } from "../render/media.ts";
import { SANDBOX_POLICY } from "./policy.ts";

/**
 * The file types served without the CSP sandbox, in which browsers refuse to show a PDF or play a video. None can run a
 * script.
 */
const INERT_TYPE = /^(?:image\/(?!svg)|audio\/|video\/|application\/pdf$)/;

/** Reads a chunk only when the client is ready for it, and closes the file if the client leaves. */
function streamOf({ chunks }: SavedBytes): ReadableStream<Uint8Array> {
  const iterator = chunks[Symbol.iterator]();
  return new ReadableStream(
    {
      pull(controller) {
        const next = iterator.next();
        if (next.done) controller.close();
        else controller.enqueue(next.value);
      },
      cancel: () => void iterator.return?.(),
    },
    { highWaterMark: 0 },
  );
}

/** Returns the one range to send, or undefined for the whole file, as for several ranges or a malformed header. */
function rangeOf({ req }: Context, size: number, etag: string): parseRange.Range | "unsatisfiable" | undefined {
  const header = req.header("range");
  if (!header?.startsWith("bytes=") || (req.header("if-range") ?? etag) !== etag) return undefined;
  const ranges = parseRange(size, header, { combine: true });
  if (ranges === -1) return "unsatisfiable";
  return ranges !== -2 && ranges.length === 1 ? ranges[0] : undefined;
}

/** Throws the system's error if the file cannot be opened. */
export function sendAttachment(context: Context, file: VaultFile): Response {
  const { size, modified, created } = file.stats;
  const type = mediaOf(file) ?? getMimeType(file.fileName) ?? "application/octet-stream";
  const etag = `"${size}-${modified}-${created}"`;
  const validators = { ETag: etag, "Last-Modified": new Date(modified).toUTCString() };
  if (context.req.header("if-none-match")?.includes(etag)) return context.body(null, 304, validators);

  const range = rangeOf(context, size, etag);
  if (range === "unsatisfiable") return context.body(null, 416, { "Content-Range": `bytes */${size}` });
  const bytes = readInChunks(file.location, range && { start: range.start, end: range.end + 1 });
  return context.body(streamOf(bytes), range ? 206 : 200, {
    ...validators,
    "Accept-Ranges": "bytes",
    "Content-Type": type,
    "Content-Length": `${bytes.size}`,
    ...(range && { "Content-Range": `bytes ${range.start}-${range.end}/${size}` }),
    ...(!INERT_TYPE.test(type) && { "Content-Security-Policy": SANDBOX_POLICY }),
  });
}
