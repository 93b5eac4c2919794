import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Replay } from "../../rescue/api/play.ts";
import { score } from "../../rescue/game/rules.ts";
import { Figures } from "../shared/widgets.tsx";
import { CityMap, Legend } from "./city-map.tsx";
import { layOut } from "./layout.ts";
import { botStarts, countVotes, frameAfter, roadsUsed } from "./timeline.ts";

type Move = Replay["moves"][number];

/** Scouts come by the hundred, so they flick past; a remote that moves a bot is worth watching. */
const PAUSE_MS = { allScouts: 5000, longestScout: 300, emptyRemote: 250, remote: 650 };
const ASPECT = { portrait: 0.7, landscape: 1.7 };
const MOVES_LISTED = 7;

function describe(move: Move): string {
  if (move.type === "scout") {
    const { yes, asked } = countVotes(move.reports);
    return `Scout ${move.vertex}: ${yes} of ${asked} say yes`;
  }
  const cargo = move.bots_remoted === 1 ? "1 bot" : `${move.bots_remoted || "no"} bots`;
  return `Remote ${move.from_vertex} → ${move.to_vertex}: ${cargo}`;
}

function usePlayback(moves: Move[]) {
  const [step, setStep] = useState(0);
  const [wanted, setWanted] = useState(!matchMedia("(prefers-reduced-motion: reduce)").matches);
  const playing = wanted && step < moves.length;
  // A plain effect is cleaned up a frame late, when its timer could undo a seek.
  useLayoutEffect(() => {
    if (!playing) return;
    const last = moves[step - 1];
    const scoutPause = Math.min(PAUSE_MS.allScouts / moves.length, PAUSE_MS.longestScout);
    const pause = last?.type !== "remote" ? scoutPause : last.bots_remoted ? PAUSE_MS.remote : PAUSE_MS.emptyRemote;
    const timer = setTimeout(() => setStep(step + 1), pause);
    return () => clearTimeout(timer);
  }, [playing, step]);
  return {
    step,
    playing,
    seek(to: number) {
      setWanted(false);
      setStep(Math.max(0, Math.min(to, moves.length)));
    },
    toggle() {
      if (step === moves.length) setStep(0);
      setWanted(!playing);
    },
  };
}

function Controls({ total, step, playing, seek, toggle }: { total: number } & ReturnType<typeof usePlayback>) {
  return (
    <div class="toolbar controls">
      <button type="button" class="primary" onClick={toggle}>
        {playing ? "Pause" : "Play"}
      </button>
      <button type="button" aria-label="Previous move" onClick={() => seek(step - 1)}>
        ‹
      </button>
      <button type="button" aria-label="Next move" onClick={() => seek(step + 1)}>
        ›
      </button>
      <input
        type="range"
        aria-label="Move"
        min={0}
        max={total}
        value={step}
        onInput={(event) => seek(event.currentTarget.valueAsNumber)}
      />
      <small>
        {step}/{total}
      </small>
    </div>
  );
}

function Outcome({
  replay: { score, truth },
  showTruth,
  onToggle,
}: {
  replay: Replay;
  showTruth: boolean;
  onToggle(): void;
}) {
  const best = truth?.best && { "Best possible": truth.best.score.toFixed(2) };
  return (
    <section class="card padded stack" aria-label="Outcome">
      <Figures values={{ "Final score": score?.toFixed(2) ?? "–", ...best }} />
      {truth ? (
        <label class="check">
          <input type="checkbox" checked={showTruth} onChange={onToggle} /> Show the truth
          {best && " and the best route"}
        </label>
      ) : (
        <small>The truth of a ranked rescue is shown after the contest closes.</small>
      )}
    </section>
  );
}

export function Player({ replay }: { replay: Replay }) {
  const { moves, graph, home, l } = replay;
  const playback = usePlayback(moves);
  const [showTruth, setShowTruth] = useState(false);
  const starts = useMemo(() => botStarts(replay), [replay]);
  const layout = useMemo(() => {
    const final = frameAfter(moves, starts);
    const routes = [...roadsUsed(final, true), ...(replay.truth?.best?.remotes ?? []), ...roadsUsed(final, false)];
    return layOut(graph.n, graph.edges, routes, innerWidth < innerHeight ? ASPECT.portrait : ASPECT.landscape);
  }, [replay]);

  const played = moves.slice(0, playback.step);
  const frame = frameAfter(played, starts);
  const botsHome = frame.bots.filter((bot) => bot.at === home).length;
  return (
    <div class="replay">
      <section class="card" aria-label="The city">
        <Controls total={moves.length} {...playback} />
        <CityMap replay={replay} layout={layout} frame={frame} move={played.at(-1)} showTruth={showTruth} />
        <Legend showTruth={showTruth} />
      </section>
      <div class="stack">
        <section class="card padded" aria-label="So far">
          <Figures
            values={{
              Time: frame.time,
              "Bots home": `${botsHome}/${l}`,
              Score: score(l, botsHome, frame.time).toFixed(2),
            }}
          />
        </section>
        <Outcome replay={replay} showTruth={showTruth} onToggle={() => setShowTruth(!showTruth)} />
        <section class="card padded stack" aria-label="Latest moves">
          <h2>Latest moves</h2>
          {played.length === 0 && <small>{moves.length ? "Press Play to begin." : "This rescue had no moves."}</small>}
          <ol class="moves">
            {played
              .slice(-MOVES_LISTED)
              .reverse()
              .map((move, age) => (
                <li key={played.length - age}>
                  <small>{played.length - age}</small> {describe(move)}
                </li>
              ))}
          </ol>
        </section>
      </div>
    </div>
  );
}
