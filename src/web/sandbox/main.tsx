import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { Editor, LanguageSwitch, RunButton } from "../hunt/editor.tsx";
import { Results } from "../hunt/results.tsx";
import type { CompilerError, Exploration, Language, Source } from "../hunt/types.ts";
import { useExploration } from "../hunt/use-exploration.ts";
import { navigate, useQuery } from "../shared/location.tsx";
import { recall, remember } from "../shared/storage.ts";
import { Heading, mount, Segments } from "../shared/widgets.tsx";
import { SAMPLES } from "./samples.ts";

const MODES = { explore: "Explore one", duel: "Duel two" };

/** One editor's text in each language, kept across reloads. */
function useDraft(name: string, firstLanguage: Language) {
  const key = `hunt.sandbox.${name}`;
  const [draft, setDraft] = useState(
    () => recall<Record<Language, string> & { language: Language }>(key) ?? { ...SAMPLES, language: firstLanguage },
  );
  const save = (changed: typeof draft) => {
    remember(key, changed);
    setDraft(changed);
  };
  return {
    source: { language: draft.language, text: draft[draft.language] },
    edit: ({ language, text }: Source) => save({ ...draft, [language]: text }),
    switchTo: (language: Language) => save({ ...draft, language }),
  };
}

interface PaneProps {
  title: string;
  draft: ReturnType<typeof useDraft>;
  status?: Exploration;
  jump?: CompilerError;
  children?: ComponentChildren;
}

function Pane({ title, draft, children, ...marks }: PaneProps) {
  return (
    <section class="card" aria-label={title}>
      <div class="toolbar">
        <h2>{title}</h2>
        <LanguageSwitch value={draft.source.language} onChange={draft.switchTo} />
        {children}
      </div>
      <Editor label={title} source={draft.source} onChange={draft.edit} {...marks} />
    </section>
  );
}

function SandboxPage() {
  const mode = useQuery().mode === "duel" ? "duel" : "explore";
  const program = useDraft("program", "CSharp");
  const secret = useDraft("secret", "Java");
  const exploration = useExploration();
  const [jump, setJump] = useState<CompilerError>();
  const run = () =>
    exploration.start({ program: program.source, challenge: mode === "duel" ? secret.source : undefined });
  const switchMode = (chosen: string) => {
    exploration.clear();
    navigate({ mode: chosen });
  };
  return (
    <>
      <Heading title="Sandbox" lead="Write a static method named Puzzle. The engine solves for the inputs that matter.">
        <Segments label="Mode" options={MODES} value={mode} onChange={switchMode} />
      </Heading>
      <div class={`workbench ${mode}`}>
        <div class="stack">
          <Pane title="Program" draft={program} status={exploration.status} jump={jump}>
            <RunButton onRun={run} />
          </Pane>
          {mode === "duel" && <Pane title="Secret" draft={secret} />}
        </div>
        <section class="card" aria-label="Results">
          <Results
            exploration={exploration}
            invitation={
              mode === "duel"
                ? "Run to look for an input on which the two differ."
                : "Run to get an input for each branch and exception."
            }
            onJump={setJump}
          />
        </section>
      </div>
    </>
  );
}

mount(<SandboxPage />);
