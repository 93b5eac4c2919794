export async function milliseconds(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]!;
}

export function reportRatio(name: string, measured: number, baseline: number, target?: number): void {
  const ratio = measured / baseline;
  const verdict = target === undefined ? "" : `, target ${target}x: ${ratio <= target ? "met" : "MISSED"}`;
  console.log(`${name}: ${ratio.toFixed(2)}x (${measured.toFixed(1)} ms against ${baseline.toFixed(1)} ms)${verdict}`);
}
