interface Segment {
  /** By lower-case spelling. */
  words: Map<string, { spelling: string; next: Segment }>;
  parameter?: Segment;
}

const newSegment = (): Segment => ({ words: new Map() });

function addPath(root: Segment, path: string): void {
  let segment = root;
  for (const part of path.split("/").filter(Boolean)) {
    if (part.startsWith(":")) {
      segment.parameter ??= newSegment();
      segment = segment.parameter;
    } else {
      const word = segment.words.get(part.toLowerCase()) ?? { spelling: part, next: newSegment() };
      segment.words.set(part.toLowerCase(), word);
      segment = word.next;
    }
  }
}

/**
 * Returns a function that spells a path as the routes do. Real clients vary the case of route words and add
 * stray slashes, but the ids between the words are case-sensitive and must be left alone.
 */
export function pathNormalizer(routePaths: string[]): (path: string) => string {
  const root = newSegment();
  for (const path of routePaths) addPath(root, path);
  const exact = new Set(routePaths);
  return (path) => {
    if (exact.has(path)) return path;
    let segment: Segment | undefined = root;
    const parts = path.split("/").filter(Boolean);
    const spelled = parts.map((part) => {
      const word: { spelling: string; next: Segment } | undefined = segment?.words.get(part.toLowerCase());
      segment = word?.next ?? segment?.parameter;
      return word?.spelling ?? part;
    });
    return `/${spelled.join("/")}`;
  };
}
