import { useState } from "preact/hooks";
import { url } from "../shared/api.ts";
import { Await, useLoad } from "../shared/loading.tsx";
import { formatTime } from "../shared/widgets.tsx";
import { LANGUAGE_NAMES } from "./editor.tsx";
import { Rating } from "./rating.tsx";
import { hunt } from "./session.ts";
import type { Attempt, Level } from "./types.ts";

interface AttemptsProps {
  level: Level;
  onChoose(attempt: Attempt): void;
}

function AttemptList({ level, onChoose }: AttemptsProps) {
  const history = useLoad(String(level.attempts), () =>
    hunt<{ items: Attempt[] }>(url`/api/history/${level.challengeId}`),
  );
  return (
    <Await of={history}>
      {({ items }) => (
        <ul class="choices">
          {items.map((attempt) => (
            <li key={attempt.explorationId}>
              <button type="button" onClick={() => onChoose(attempt)}>
                <span class="tag">{LANGUAGE_NAMES[attempt.language]}</span>
                <span class="grow">{formatTime(new Date(attempt.time * 1000))}</span>
                <Rating value={attempt.rating} />
              </button>
            </li>
          ))}
        </ul>
      )}
    </Await>
  );
}

export function Attempts(props: AttemptsProps) {
  const [open, setOpen] = useState(false);
  return (
    <details class="card" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>Earlier attempts ({props.level.attempts})</summary>
      {open && <AttemptList {...props} />}
    </details>
  );
}
