// Highlights the outline entry of the section that is currently being read.
const READING_LINE = 120;

function markCurrent(): void {
  const links = [...document.querySelectorAll<HTMLAnchorElement>("[data-outline] a")];
  const hasBegun = ({ hash }: HTMLAnchorElement): boolean => {
    const box = document.getElementById(decodeURIComponent(hash.slice(1)))?.getBoundingClientRect();
    return box !== undefined && box.height > 0 && box.top < READING_LINE;
  };
  const current = links.findLast(hasBegun);
  for (const link of links) link.ariaCurrent = link === current ? "location" : null;
}

export function trackOutline(): void {
  addEventListener("scroll", markCurrent, { passive: true });
}
