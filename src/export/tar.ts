import { createTarPacker } from "modern-tar";
import { isAscii } from "../common/text.ts";

export interface Entry {
  name: string;
  /** Modification time in milliseconds since the Unix epoch. */
  modified: number;
  size: number;
  chunks: Iterable<Uint8Array>;
}

export function entryWith(name: string, modified: number, content: string | Buffer): Entry {
  const bytes = Buffer.from(content);
  return { name, modified, size: bytes.length, chunks: [bytes] };
}

/**
 * Streams a tar archive of regular files. The packer applies backpressure, so memory use does not grow with the
 * archive.
 */
export async function* tarOf(entries: AsyncIterable<Entry>): AsyncGenerator<Uint8Array> {
  const { readable, controller } = createTarPacker();
  const pack = async (): Promise<void> => {
    for await (const { name, modified, size, chunks } of entries) {
      // Windows' tar decodes a plain name in the local code page, so a non-ASCII name needs a UTF-8 pax record.
      const pax = isAscii(name) ? {} : { path: name };
      const body = controller
        .add({ name, pax, size, type: "file", mode: 0o644, mtime: new Date(Math.max(0, modified)) })
        .getWriter();
      let left = size;
      for (const chunk of chunks) {
        await body.write(chunk);
        left -= chunk.length;
      }
      // Pad to the size in the header, in case the file shrank while it was being read.
      if (left > 0) await body.write(new Uint8Array(left));
      await body.close();
    }
    controller.finalize();
  };
  pack().catch((error: unknown) => controller.error(error));
  yield* readable;
}
