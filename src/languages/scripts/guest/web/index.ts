// The entry point of the sandbox's `web` bundle: standard globals that few scripts use, so they load on first use.
export { structuredClone } from "./structured-clone.ts";
export { connect, URL, URLSearchParams } from "./url.ts";
