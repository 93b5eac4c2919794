import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { Await, Failure, useAction, useLoad } from "../shared/loading.tsx";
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
import { BEST_RATING } from "./rating.tsx";
import { Results } from "./results.tsx";
import type { Attempt, CompilerError, Language, Level, Source } from "./types.ts";
import { useExploration } from "./use-exploration.ts";

interface WorkbenchProps {
  place: Place;
  level: Level;
  onVerdict(): void;
  children: ComponentChildren;
}

export function Workbench({ place, level, onVerdict, children }: WorkbenchProps) {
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
  const switchTo = async (language: Language) => {
    show(await open(language));
    exploration.clear();
  };
  /** The draft that is lost is put in the editor first, so that undo brings it back. */
  const overwrite = async (source: Source) => {
    await switchTo(source.language);
    await new Promise((rendered) => setTimeout(rendered));
    edit(source);
  };
  const replace = (load: () => Promise<Source>) => action.run(async () => overwrite(await load()));
  const restore = (attempt: Attempt) =>
    action.run(async () => {
      await overwrite(await readProgram(attempt.programId));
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
                <LanguageSwitch value={source.language} onChange={(language) => action.run(() => switchTo(language))} />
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
                  {exploration.status?.kind === "TestCases" && (exploration.status.rating ?? 0) < BEST_RATING && (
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
