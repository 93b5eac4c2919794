import type { RescueList } from "../../rescue/api/play.ts";
import { Await, Empty, useLoad } from "../shared/loading.tsx";
import { Link } from "../shared/location.tsx";
import { formatTime, onSubmit } from "../shared/widgets.tsx";
import { readAll } from "./paging.ts";

/** Who is watching: a group by its token, or else anyone at a local server. */
export interface Viewer {
  local: boolean;
  token?: string;
  setToken(token: string | undefined): void;
}

export function TokenForm({ viewer, reason }: { viewer: Viewer; reason: string }) {
  return (
    <section class="card padded stack">
      <h2>Your group's rescues</h2>
      <p>{viewer.token ? "The token is kept until you close or reload this page." : reason}</p>
      {viewer.token ? (
        <button type="button" onClick={() => viewer.setToken(undefined)}>
          Forget the token
        </button>
      ) : (
        <form class="inline" onSubmit={onSubmit(({ token }) => viewer.setToken(token))}>
          <label>
            Group token
            <input name="token" type="password" autocomplete="current-password" required />
          </label>
          <button type="submit">Open</button>
        </form>
      )}
    </section>
  );
}

function Rescues({ title, ranked, token }: { title: string; ranked?: boolean; token?: string }) {
  const path = ranked ? "/rescues" : "/api/rescues";
  const rescues = useLoad(`${path} ${token}`, async () => {
    const all = await readAll(path, (page: RescueList) => page.rescues, { token });
    return all.filter(({ status }) => status !== "active").sort((a, b) => b.number - a.number);
  });
  return (
    <section class="stack" aria-label={title}>
      <h2>{title}</h2>
      <div class="card">
        <Await of={rescues}>
          {(list) =>
            list.length === 0 ? (
              <Empty title="None yet">A rescue appears here when your solver ends it.</Empty>
            ) : (
              <ul class="choices">
                {list.map((rescue) => (
                  <li key={rescue.rescue_id}>
                    <Link to={{ rescue: rescue.rescue_id, kind: ranked ? "ranked" : undefined }}>
                      <span class="grow">{rescue.city}</span>
                      <small>{formatTime(new Date(rescue.started_at))}</small>
                      <b>{rescue.score?.toFixed(2) ?? rescue.status}</b>
                    </Link>
                  </li>
                ))}
              </ul>
            )
          }
        </Await>
      </div>
    </section>
  );
}

export function Lobby({ viewer }: { viewer: Viewer }) {
  const { local, token } = viewer;
  return (
    <div class="lobby">
      <section class="card padded stack">
        <h2>The example solver</h2>
        <p>
          It runs in this page and plays a practice rescue over the public API: scout, weigh the students, bring the
          bots home.{!local && " On this server practice needs a group's token."}
        </p>
        <Link class="button primary" to={{ watch: "solver" }}>
          Watch it play
        </Link>
      </section>
      <TokenForm viewer={viewer} reason="Replay your own solver's rescues, ranked and practice, move by move." />
      {(local || token) && <Rescues title="Recent practice" token={token} />}
      {token && <Rescues title="Ranked" ranked token={token} />}
    </div>
  );
}
