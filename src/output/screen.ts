type Paint = (text: string) => string;

/** Returns the URL that a vault path links to, or undefined if there is no such file. */
export type UrlOf = (path: string) => string | undefined;

export interface Screen {
  /** The width in columns, or Infinity when the output is not a terminal. */
  width: number;
  /** The number of lines that fit in the window. */
  height: number;
  bold: Paint;
  dim: Paint;
  path: Paint;
  /** Colours `text` as a path. If terminal hyperlinks are enabled, also links it to the file at `path`. */
  file(path: string, text: string): string;
  mark: Paint;
  error: Paint;
  warning: Paint;
}

export function screenOf(width: number, color: boolean, height = 24, urlOf?: UrlOf): Screen {
  const paint = (code: string): Paint => (color ? (text) => text && `\x1b[${code}m${text}\x1b[0m` : (text) => text);
  return {
    width,
    height,
    bold: paint("1"),
    dim: paint("2"),
    path: paint("36"),
    file(path, text) {
      const url = urlOf?.(path);
      return url ? `\x1b]8;;${url}\x1b\\${paint("36")(text)}\x1b]8;;\x1b\\` : paint("36")(text);
    },
    mark: paint("1;33"),
    error: paint("31"),
    warning: paint("33"),
  };
}
