/** A new name may be typed with or without its quotes. */
export function typedName(typed: string): string {
  try {
    if (/^".*"$/.test(typed)) return JSON.parse(typed) as string;
  } catch {
    // The quotes are then part of the name.
  }
  return (typed.trim() || typed).normalize();
}
