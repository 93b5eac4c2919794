import type { Replay } from "../../rescue/api/play.ts";
import { verticesUpTo } from "../../rescue/game/graph.ts";
import type { Layout, Point } from "./layout.ts";
import { type Frame, type Road, roadsUsed } from "./timeline.ts";

const RADIUS = 13;

interface MapProps {
  replay: Replay;
  layout: Layout;
  frame: Frame;
  /** The move just made. */
  move?: Replay["moves"][number];
  showTruth: boolean;
}

const translate = ({ x, y }: Point) => `translate(${x}px, ${y}px)`;

function Vertex({ vertex, at, frame }: { vertex: number; at: Point; frame: Frame }) {
  const votes = frame.votes.get(vertex);
  const share = votes ? votes.yes / votes.asked : 0;
  return (
    <g
      class={`place ${frame.cleared.has(vertex) ? "cleared" : ""} ${share > 0.5 ? "suspected" : ""}`}
      style={{ transform: translate(at) }}
    >
      <title>{`Vertex ${vertex}: ${votes ? `${votes.yes} of ${votes.asked} reports say a bot is here` : "not scouted"}`}</title>
      <circle class="vertex" r={RADIUS} />
      {votes && <circle class="scouted" r={RADIUS} />}
      {votes && (
        <circle class="votes" r={RADIUS} pathLength={1} stroke-dasharray={`${share} 1`} transform="rotate(-90)" />
      )}
      <text>{vertex}</text>
    </g>
  );
}

function BotMark() {
  return (
    <>
      <rect x="-10" y="-8" width="20" height="17" rx="5" />
      <path d="M-4 -1v2M4 -1v2" />
    </>
  );
}

const HOME_SHAPE = "M-16 -2L0 -18L16 -2V15H-16z";

export function CityMap({ replay, layout: { width, height, points, roads }, frame, move, showTruth }: MapProps) {
  const path = (list: Road[]) =>
    list.map(([u, v]) => `M${points[u]!.x} ${points[u]!.y}L${points[v]!.x} ${points[v]!.y}`).join("");
  const focus = move && points[move.type === "scout" ? move.vertex : move.from_vertex]!;
  // Bots stand around their vertex, so that several at one stay countable.
  const standing = (vertex: number, index: number) => {
    const reach = vertex === replay.home ? 2.3 * RADIUS : 1.7 * RADIUS;
    const angle = 2 * Math.PI * (index / frame.bots.length - 0.15);
    return { x: points[vertex]!.x + reach * Math.cos(angle), y: points[vertex]!.y + reach * Math.sin(angle) };
  };
  return (
    <svg
      class="city map"
      viewBox={`-10 -10 ${width + 20} ${height + 20}`}
      role="img"
      aria-label={`Map of ${replay.city}`}
    >
      {showTruth && <path class="best" d={path(replay.truth?.best?.remotes ?? [])} />}
      <path class="road" d={path(roads)} />
      <path class="probed" d={path(roadsUsed(frame, false))} />
      <path class="travelled" d={path(roadsUsed(frame, true))} />
      {move?.type === "remote" && <path class="latest" d={path([[move.from_vertex, move.to_vertex]])} />}
      {focus && <circle class="focus" cx={focus.x} cy={focus.y} r={RADIUS + 9} />}
      {showTruth &&
        frame.bots.map(({ start }) => (
          <circle key={start} class="origin" cx={points[start]!.x} cy={points[start]!.y} r={RADIUS + 6} />
        ))}
      {verticesUpTo(replay.graph.n).map(
        (vertex) =>
          vertex !== replay.home && <Vertex key={vertex} vertex={vertex} at={points[vertex]!} frame={frame} />,
      )}
      <g class="place at-home" style={{ transform: translate(points[replay.home]!) }}>
        <path class="home" d={HOME_SHAPE} />
        <text y="2">{replay.home}</text>
      </g>
      {frame.bots.map(({ start, at, found }, i) => (
        <g
          key={start}
          class={`bot ${found ? "" : showTruth ? "lost" : "unseen"}`}
          style={{ transform: translate(standing(at, i)) }}
        >
          <BotMark />
        </g>
      ))}
    </svg>
  );
}

export function Legend({ showTruth }: { showTruth: boolean }) {
  const stroke = (kind: string) => <path class={kind} d="M-16 0H16" />;
  const entries = {
    Home: <path class="home" d={HOME_SHAPE} transform="scale(.8)" />,
    Bot: (
      <g class="bot">
        <BotMark />
      </g>
    ),
    "Votes for a bot": (
      <>
        <circle class="scouted" r={RADIUS} />
        <circle class="votes" r={RADIUS} pathLength={1} stroke-dasharray="0.7 1" transform="rotate(-90)" />
      </>
    ),
    "Main roads": stroke("road"),
    "Moved bots": stroke("travelled"),
    "Moved nothing": stroke("probed"),
    ...(showTruth && { "A bot began here": <circle class="origin" r={RADIUS} />, "Best route": stroke("best") }),
  };
  return (
    <ul class="legend">
      {Object.entries(entries).map(([label, mark]) => (
        <li key={label}>
          <svg class="city" viewBox="-18 -18 36 36" aria-hidden="true">
            {mark}
          </svg>
          {label}
        </li>
      ))}
    </ul>
  );
}
