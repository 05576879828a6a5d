/** VS Code would draw `$(name)` in a label as an icon, and a textbook regex often begins that way. */
export function withoutIcons(text: string): string {
  return text.replaceAll('$(', '$\u200b(');
}
