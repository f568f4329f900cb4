function distance(one: string, other: string): number {
  let row = Array.from({ length: other.length + 1 }, (_, index) => index);
  for (const [line, letter] of [...one].entries()) {
    const next = [line + 1];
    for (let index = 0; index < other.length; index++) {
      const changed = (row[index] as number) + (letter === other[index] ? 0 : 1);
      next.push(Math.min(changed, (row[index + 1] as number) + 1, (next[index] as number) + 1));
    }
    row = next;
  }
  return row.at(-1) as number;
}

/** The known name that takes the fewest edits to reach, whatever its case. */
export function nearestName(written: string, known: readonly string[]): { name: string; edits: number } | undefined {
  const start = written.slice(0, 64).toLowerCase();
  return known
    .map((name) => ({ name, edits: distance(start, name.toLowerCase()) }))
    .sort((a, b) => a.edits - b.edits)[0];
}
