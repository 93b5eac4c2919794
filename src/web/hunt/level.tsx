import { useEffect, useRef } from "preact/hooks";
import { url } from "../shared/api.ts";
import { Await, Failure, useAction, useLoad } from "../shared/loading.tsx";
import { Link } from "../shared/location.tsx";
import { Prose } from "../shared/widgets.tsx";
import { Rating } from "./rating.tsx";
import { hunt } from "./session.ts";
import type { Level, Universe, World } from "./types.ts";
import { Workbench } from "./workbench.tsx";
import { levelNumber, readLevels } from "./worlds.tsx";

interface LevelProps {
  universe: Universe;
  world: World;
  levelId: string;
  onProgress(): void;
}

export function LevelPage({ universe, world, levelId, onProgress }: LevelProps) {
  const path = url`/api/levels/${world.id}/${levelId}`;
  const loaded = useLoad(path, async () => {
    const [level, levels] = await Promise.all([hunt<Level>(path), readLevels(world)]);
    return { level, next: levels[level.indexInWorld + 1] };
  });
  const onVerdict = () => {
    loaded.reload();
    onProgress();
  };
  const nextWorld = universe.worlds[world.index + 1];
  return (
    <Await of={loaded}>
      {({ level, next }) => (
        <>
          <Brief world={world} level={level} path={path} onHint={loaded.reload} />
          <Workbench key={path} place={{ path, challengeId: level.challengeId }} level={level} onVerdict={onVerdict}>
            <Link
              class="button primary"
              to={{ world: !next && nextWorld?.clientUnlocked ? nextWorld.id : world.id, level: next?.id }}
            >
              {next ? "Next level" : "Back to the worlds"}
            </Link>
          </Workbench>
        </>
      )}
    </Await>
  );
}

function Brief({ world, level, path, onHint }: { world: World; level: Level; path: string; onHint(): void }) {
  const reveal = useAction();
  const hintsLeft = level.hintsAvailable - level.revealedHints.length;
  const heading = useRef<HTMLHeadingElement>(null);
  // The link that led here has gone, and with it the keyboard's place on the page.
  useEffect(() => {
    scrollTo(0, 0);
    heading.current!.focus({ preventScroll: true });
  }, [path]);
  return (
    <section class="brief">
      <h2 class="row" tabIndex={-1} ref={heading}>
        <Link class="back" to={{ level: undefined }}>
          ← {world.name}
        </Link>
        <span>Level {levelNumber(world, level)}</span>
        <Rating value={level.rating} />
        {level.multiplier > 1 && <span class="tag">×{level.multiplier} points</span>}
      </h2>
      <p class="description">
        <Prose text={level.description} />
      </p>
      <ol class="hints" aria-live="polite">
        {level.revealedHints.map((hint) => (
          <li key={hint}>
            <Prose text={hint} />
          </li>
        ))}
      </ol>
      {hintsLeft > 0 && (
        <button
          type="button"
          disabled={reveal.busy}
          onClick={() => reveal.run(() => hunt(`${path}/hints`, { body: {} }).then(onHint))}
        >
          Show a hint ({hintsLeft} left)
        </button>
      )}
      <Failure error={reveal.error} />
    </section>
  );
}
