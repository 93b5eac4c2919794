import type { GroupScores } from "../../rescue/api/contests.ts";

const BOX = { width: 480, height: 280, left: 34, right: 12, top: 12, bottom: 28 };
const TOP_SCORE = 100;
const GRID_LINES = 5;

/** Each rescue's score in the order played, with the mean so far as a line. */
export function ScorePlot({ scores }: Pick<GroupScores, "scores">) {
  const worst = scores.reduce((least, { score }) => Math.min(least, score), TOP_SCORE - 1);
  const step = Math.ceil((TOP_SCORE - worst) / GRID_LINES / 2) * 2;
  const x = (i: number) => BOX.left + ((i + 0.5) / scores.length) * (BOX.width - BOX.left - BOX.right);
  const y = (score: number) =>
    BOX.top + ((TOP_SCORE - score) / (step * GRID_LINES)) * (BOX.height - BOX.top - BOX.bottom);
  let total = 0;
  const means = scores.map(({ score }, i) => {
    total += score;
    return `${x(i)},${y(total / (i + 1))}`;
  });
  const label = `${scores.length} scores, the lowest ${worst.toFixed(1)} and the mean ${(total / scores.length).toFixed(1)}`;
  return (
    <svg class="plot" viewBox={`0 0 ${BOX.width} ${BOX.height}`} role="img" aria-label={label}>
      {Array.from({ length: GRID_LINES + 1 }, (_, i) => TOP_SCORE - i * step).map((score) => (
        <g key={score}>
          <line x1={BOX.left} x2={BOX.width - BOX.right} y1={y(score)} y2={y(score)} />
          <text x={BOX.left - 6} y={y(score) + 4} text-anchor="end">
            {score}
          </text>
        </g>
      ))}
      {[...new Set([0, scores.length >> 1, scores.length - 1])].map((i) => (
        <text key={i} x={x(i)} y={BOX.height - 8} text-anchor="middle">
          {i + 1}
        </text>
      ))}
      {scores.map(({ number, city, score }, i) => (
        <circle key={number} cx={x(i)} cy={y(score)} r={scores.length > 100 ? 2 : 4}>
          <title>{`Rescue ${number} in ${city}: ${score.toFixed(2)}`}</title>
        </circle>
      ))}
      <polyline points={means.join(" ")} />
    </svg>
  );
}
