// The addresses of the web view's pages.
import { ROUTES } from "../common/web-shape.ts";
import { encodeAddress } from "../render/links.ts";

export const fileAddress = (path: string): string => ROUTES.vault + encodeAddress(path);

export const folderAddress = (folder: string): string => fileAddress(folder && `${folder}/`);

export const viewAddress = (base: string, view: string): string =>
  `${fileAddress(base)}?${new URLSearchParams({ view })}`;

export const tagAddress = (tag: string): string => ROUTES.tag + encodeAddress(tag.replace(/^#/, ""));

export const searchAddress = (q: string): string => `/search?${new URLSearchParams({ q })}`;

/** Returns `url` with one parameter changed, as a relative address. */
export function withParameter(url: URL, name: string, value: string | number): string {
  const parameters = new URLSearchParams(url.search);
  parameters.set(name, String(value));
  return `?${parameters}`;
}

/** Decodes the part of a path after `prefix`. Returns undefined if it has another prefix, or is malformed. */
export function pathIn({ pathname }: URL, prefix: string): string | undefined {
  try {
    return `${pathname}/`.startsWith(prefix) ? decodeURIComponent(pathname.slice(prefix.length)) : undefined;
  } catch {
    return undefined;
  }
}
