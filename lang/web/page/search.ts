// Searching the gallery and the manual, which are small enough to be read through at each key.

export function wordsOf(query: string): string[] {
  return query
    .toLowerCase()
    .split(/[\s-]+/)
    .filter((word) => word !== "");
}

/** How often the words start a word of the text; 0 unless all of them do. A letter must stand alone. */
export function scoreOf(words: string[], text: string): number {
  const counts = words.map((word) => {
    const literal = word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
    const pattern = `(?<![a-z])${literal}${word.length === 1 ? "(?![a-z])" : ""}`;
    return text.match(new RegExp(pattern, "gi"))?.length ?? 0;
  });
  return counts.includes(0) ? 0 : counts.reduce((sum, count) => sum + count, 0);
}
