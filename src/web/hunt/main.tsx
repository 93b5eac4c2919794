import { Await, useLoad } from "../shared/loading.tsx";
import { useQuery } from "../shared/location.tsx";
import { Figures, Heading, mount } from "../shared/widgets.tsx";
import { Account } from "./account.tsx";
import { LevelPage } from "./level.tsx";
import { ScheduleNotice } from "./schedule.tsx";
import { hunt, storedSession } from "./session.ts";
import type { Universe, User } from "./types.ts";
import { Worlds } from "./worlds.tsx";

function HuntPage() {
  const query = useQuery();
  const game = useLoad(query.universe ?? "", () =>
    Promise.all([hunt<Universe>("/api/worlds"), hunt<User>("/api/settings")]),
  );
  return (
    <Await of={game}>
      {([universe, user]) => {
        const { worlds } = universe;
        const world =
          worlds.find(({ id }) => id === query.world) ?? worlds.findLast((each) => each.clientUnlocked) ?? worlds[0]!;
        const leaderboard = `/leaderboards/?${new URLSearchParams(query.universe ? { universe: query.universe } : {})}`;
        return (
          <>
            <Heading title={query.universe ? universe.name : "Hunt"}>
              <div class="row">
                <a class="standing" href={leaderboard} title="Open the leaderboard">
                  <Figures values={{ Score: user.score, Won: `${user.won}/${user.wonLimit}` }} />
                </a>
                <Account user={user} onChange={game.reload} />
              </div>
            </Heading>
            {storedSession()?.replacesExpired && (
              <p class="notice">
                Your sign-in has run out, so you are a guest. Sign in again to get your progress back.
              </p>
            )}
            <ScheduleNotice schedule={universe} />
            {query.level && world.clientUnlocked ? (
              <LevelPage universe={universe} world={world} levelId={query.level} onProgress={game.reload} />
            ) : (
              <Worlds universe={universe} world={world} />
            )}
          </>
        );
      }}
    </Await>
  );
}

mount(<HuntPage />);
