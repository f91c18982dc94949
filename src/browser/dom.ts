export function required<Found>(found: Found | null): Found {
  if (found === null) throw new Error("The page is incomplete.");
  return found;
}
