import { useState } from "preact/hooks";
import { ScheduleNotice } from "../hunt/schedule.tsx";
import { universeHeader } from "../hunt/session.ts";
import type { Schedule, User } from "../hunt/types.ts";
import { request, url } from "../shared/api.ts";
import { Await, Empty, Failure, useAction, useLoad } from "../shared/loading.tsx";
import { webAddress } from "../shared/location.tsx";
import { Figures, formatTime, Scroller } from "../shared/widgets.tsx";

const PAGE_SIZE = 50;

interface Board extends Schedule {
  users: User[];
  continuation?: string;
  statistics: { users: number; usersWhoScored: number; scored: number };
}

function readBoard(continuation = ""): Promise<Board> {
  return request(url`/api/leaderboard?count=${PAGE_SIZE}&continuation=${continuation}`, { headers: universeHeader() });
}

function Player({ user }: { user: User }) {
  const name = <bdi>{user.nickname || `Player ${user.userIdHash.slice(0, 6)}`}</bdi>;
  const href = webAddress(user.url);
  return href ? (
    <a href={href} rel="nofollow ugc noreferrer">
      {name}
    </a>
  ) : (
    name
  );
}

function Standings({ first }: { first: Board }) {
  const [pages, setPages] = useState([first]);
  const more = useAction();
  const { continuation } = pages.at(-1)!;
  // A player who scores between two pages can appear on both.
  const users = [...new Map(pages.flatMap((page) => page.users).map((user) => [user.userIdHash, user])).values()];
  if (users.length === 0) {
    return (
      <Empty title="Nobody has scored in the last 30 days">
        <a href={`/hunt/${location.search}`}>Win a level</a> and the top place is yours.
      </Empty>
    );
  }
  return (
    <Scroller label="Hunt standings">
      <table class="standings">
        <thead>
          <tr>
            <th class="number">#</th>
            <th>Player</th>
            <th class="number">30 days</th>
            <th class="number">Total</th>
            <th class="number">Won</th>
            <th class="wide-only">Last win</th>
          </tr>
        </thead>
        <tbody>
          {users.map((user, i) => (
            <tr key={user.userIdHash}>
              <td class="number place">{i + 1}</td>
              <td class="name">
                <Player user={user} />
              </td>
              <td class="number ranked-by">{user.recentScore}</td>
              <td class="number">{user.score}</td>
              <td class="number">{user.won}</td>
              <td class="wide-only">{user.lastScored && formatTime(new Date(user.lastScored * 1000))}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <Failure error={more.error} />
      {continuation && (
        <button
          type="button"
          class="more"
          disabled={more.busy}
          onClick={() => more.run(async () => setPages([...pages, await readBoard(continuation)]))}
        >
          Show more
        </button>
      )}
    </Scroller>
  );
}

export function HuntBoard() {
  return (
    <Await of={useLoad("", readBoard)}>
      {({ statistics, ...board }) => (
        <div class="stack">
          <ScheduleNotice schedule={board} />
          <Figures
            values={{
              Players: statistics.users,
              "Have scored": statistics.usersWhoScored,
              "Scoring wins": statistics.scored,
            }}
          />
          <div class="card">
            <Standings first={{ statistics, ...board }} />
          </div>
        </div>
      )}
    </Await>
  );
}
