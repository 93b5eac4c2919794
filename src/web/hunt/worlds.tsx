import { useEffect, useRef } from "preact/hooks";
import { url } from "../shared/api.ts";
import { Await, Empty, useLoad } from "../shared/loading.tsx";
import { Link } from "../shared/location.tsx";
import { Prose } from "../shared/widgets.tsx";
import { Rating } from "./rating.tsx";
import { hunt } from "./session.ts";
import type { Level, Universe, World } from "./types.ts";

export const levelNumber = (world: World, level: Level) => `${world.index + 1}.${level.indexInWorld + 1}`;

export async function readLevels(world: World): Promise<Level[]> {
  return (await hunt<{ levels: Level[] }>(url`/api/levels/${world.id}`)).levels;
}

function Lock() {
  return (
    <svg class="icon" viewBox="0 0 16 16" role="img" aria-label="Locked">
      <path d="M4 7V5a4 4 0 0 1 8 0v2h1v8H3V7zm2 0h4V5a2 2 0 0 0-4 0z" fill-rule="evenodd" />
    </svg>
  );
}

function Levels({ world }: { world: World }) {
  const levels = useLoad(world.id, () => readLevels(world));
  return (
    <Await of={levels}>
      {(list) => (
        <ol class="levels">
          {list.map((level) => (
            <li key={level.id}>
              <Link class={`card level ${level.completed ? "won" : ""}`} to={{ world: world.id, level: level.id }}>
                <span class="row spread">
                  <b>{levelNumber(world, level)}</b>
                  <Rating value={level.rating} />
                </span>
                <span class="teaser">
                  <Prose text={level.description} />
                </span>
                <small>
                  {level.completed ? `Score ${level.score}` : level.attempts ? `Attempts: ${level.attempts}` : "New"}
                </small>
              </Link>
            </li>
          ))}
        </ol>
      )}
    </Await>
  );
}

export function Worlds({ universe, world }: { universe: Universe; world: World }) {
  const before = universe.worlds[world.index - 1];
  const list = useRef<HTMLElement>(null);
  // On a phone the list is a strip, and the open world may be far along it.
  useEffect(() => {
    list.current!.children[world.index]!.scrollIntoView({ block: "nearest", inline: "center" });
  }, [world.id]);
  return (
    <div class="worlds">
      <nav class="card" aria-label="Worlds" ref={list}>
        {universe.worlds.map((each) => (
          <Link
            key={each.id}
            to={{ world: each.id }}
            aria-current={each === world}
            class={each.clientUnlocked ? "" : "locked"}
          >
            <span class="number">{each.index + 1}</span>
            <span class="grow">{each.name}</span>
            {each.clientUnlocked ? (
              <small>
                {each.levelsCompleted}/{each.levels}
              </small>
            ) : (
              <Lock />
            )}
          </Link>
        ))}
      </nav>
      <section class="stack">
        <div class="row spread">
          <h2>{world.name}</h2>
          <progress max={world.levels} value={world.levelsCompleted} aria-label="Levels won" />
        </div>
        {world.clientUnlocked ? (
          <Levels world={world} />
        ) : (
          <div class="card">
            <Empty title="This world is locked">
              {before
                ? `Win all but one of the levels in ${before.name} to open it.`
                : "It opens when the contest starts."}
            </Empty>
          </div>
        )}
      </section>
    </div>
  );
}
