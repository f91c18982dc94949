export const darkScheme = matchMedia("(prefers-color-scheme: dark)");

/** Resolves a colour variable of the stylesheet, such as `--text-muted`, for code that cannot use CSS. */
export function colorOf(variable: string): string {
  const probe = document.body.appendChild(document.createElement("i"));
  probe.style.color = `var(${variable})`;
  const { color } = getComputedStyle(probe);
  probe.remove();
  return color;
}
