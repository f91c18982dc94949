import type { html } from "hono/html";

/** Escaped HTML. The `html` template escapes every other value that is put into it. */
export type Html = ReturnType<typeof html>;
