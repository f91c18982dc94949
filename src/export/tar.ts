import { createTarPacker } from "modern-tar";
import { isAscii } from "../common/text.ts";

export interface Entry {
  name: string;
  /** Milliseconds since 1970. */
  modified: number;
  size: number;
  chunks: Iterable<Uint8Array>;
}

export function entryWith(name: string, modified: number, content: string | Buffer): Entry {
  const bytes = Buffer.from(content);
  return { name, modified, size: bytes.length, chunks: [bytes] };
}

/** Plain files only. The packer holds the entries back while the reader lags, so memory does not grow with them. */
export async function* tarOf(entries: AsyncIterable<Entry>): AsyncGenerator<Uint8Array> {
  const { readable, controller } = createTarPacker();
  const pack = async (): Promise<void> => {
    for await (const { name, modified, size, chunks } of entries) {
      // Windows' tar reads a plain name in its own code page, and only a pax record as UTF-8.
      const pax = isAscii(name) ? {} : { path: name };
      const body = controller
        .add({ name, pax, size, type: "file", mode: 0o644, mtime: new Date(Math.max(0, modified)) })
        .getWriter();
      let left = size;
      for (const chunk of chunks) {
        await body.write(chunk);
        left -= chunk.length;
      }
      // The header has promised a size, and a file may shrink while it is read.
      if (left > 0) await body.write(new Uint8Array(left));
      await body.close();
    }
    controller.finalize();
  };
  pack().catch((error: unknown) => controller.error(error));
  yield* readable;
}
