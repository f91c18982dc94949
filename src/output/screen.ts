type Paint = (text: string) => string;

export interface Screen {
  /** The width in columns, or Infinity when the output is not a terminal. */
  width: number;
  bold: Paint;
  dim: Paint;
  path: Paint;
  mark: Paint;
  error: Paint;
  warning: Paint;
}

export function screenOf(width: number, color: boolean): Screen {
  const paint = (code: string): Paint => (color ? (text) => text && `\x1b[${code}m${text}\x1b[0m` : (text) => text);
  return {
    width,
    bold: paint("1"),
    dim: paint("2"),
    path: paint("36"),
    mark: paint("1;33"),
    error: paint("31"),
    warning: paint("33"),
  };
}
