import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { url } from "../shared/api.ts";
import { Await, Failure, useAction, useLoad } from "../shared/loading.tsx";
import { Link } from "../shared/location.tsx";
import { Prose } from "../shared/widgets.tsx";
import { Attempts } from "./attempts.tsx";
import {
  type Place,
  preferLanguage,
  preferredLanguage,
  readProgram,
  readStarter,
  readWork,
  saveDraft,
  translate,
} from "./drafts.ts";
import { Editor, LANGUAGE_NAMES, LanguageSwitch, RunButton } from "./editor.tsx";
import { Rating } from "./rating.tsx";
import { Results } from "./results.tsx";
import { hunt } from "./session.ts";
import type { Attempt, CompilerError, Language, Level, Source, Universe, World } from "./types.ts";
import { useExploration } from "./use-exploration.ts";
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
  return (
    <section class="brief">
      <h2 class="row">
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

interface WorkbenchProps {
  place: Place;
  level: Level;
  onVerdict(): void;
  children: ComponentChildren;
}

function Workbench({ place, level, onVerdict, children }: WorkbenchProps) {
  const open = async (language: Language) => (await readWork(place, language)) ?? readStarter(place, language);
  const opened = useLoad(place.path, () => open(preferredLanguage()));
  const [changed, setChanged] = useState<Source>();
  const [jump, setJump] = useState<CompilerError>();
  const exploration = useExploration(onVerdict);
  const action = useAction();

  const show = (source: Source) => {
    preferLanguage(source.language);
    setChanged(source);
  };
  const edit = (source: Source) => {
    saveDraft(place, source);
    show(source);
  };
  const replace = (load: () => Promise<Source>, use = edit) =>
    action.run(async () => {
      use(await load());
      exploration.clear();
    });
  const restore = (attempt: Attempt) =>
    action.run(async () => {
      edit(await readProgram(attempt.programId));
      await exploration.reopen(attempt.explorationId);
    });

  return (
    <Await of={opened}>
      {(first) => {
        const source = changed ?? first;
        const other = source.language === "Java" ? "CSharp" : "Java";
        return (
          <div class="workbench">
            <section class="card" aria-label="Your program">
              <div class="toolbar">
                <LanguageSwitch value={source.language} onChange={(language) => replace(() => open(language), show)} />
                <button type="button" class="quiet" onClick={() => replace(() => translate(source, other))}>
                  Translate to {LANGUAGE_NAMES[other]}
                </button>
                <button type="button" class="quiet" onClick={() => replace(() => readStarter(place, source.language))}>
                  Reset
                </button>
                <RunButton onRun={() => exploration.start({ program: source, challengeId: place.challengeId })} />
              </div>
              <Failure error={action.error} />
              <Editor label="Your program" source={source} onChange={edit} status={exploration.status} jump={jump} />
            </section>
            <div class="stack">
              <section class="card" aria-label="Results">
                <Results
                  exploration={exploration}
                  invitation="Run the program as it is. The table shows what the secret method returns for the same inputs."
                  onJump={setJump}
                >
                  {exploration.status?.kind === "TestCases" && (exploration.status.rating ?? 0) < 3 && (
                    <p>A simpler program would earn a higher rating.</p>
                  )}
                  {children}
                </Results>
              </section>
              {level.attempts > 0 && <Attempts level={level} onChoose={restore} />}
            </div>
          </div>
        );
      }}
    </Await>
  );
}
