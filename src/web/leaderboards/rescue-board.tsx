import type {
  Contest,
  ContestList,
  GroupScores,
  Leaderboard,
  Standing,
  StandingsOrder,
} from "../../rescue/api/contests.ts";
import { readAll } from "../rescue/paging.ts";
import { request, url } from "../shared/api.ts";
import { Await, Empty, useLoad } from "../shared/loading.tsx";
import { Link, navigate, useQuery } from "../shared/location.tsx";
import { formatTime, Scroller, Segments } from "../shared/widgets.tsx";
import { ScorePlot } from "./score-plot.tsx";

const ORDERS: Record<StandingsOrder, string> = { rank: "Average rank", score: "Mean score", overall: "Overall" };
const FIGURES = { rank: "average_rank", score: "mean_score", overall: "overall_score" } as const;

function GroupPlot({ contest, standing }: { contest: Contest; standing: Standing }) {
  const path = url`/contests/${contest.id}/groups/${standing.group_id}/scores`;
  const scores = useLoad(path, () => readAll(path, (page: GroupScores) => page.scores));
  return (
    <section class="card padded stack plot-card">
      <h2 dir="auto">{standing.group}</h2>
      <Await of={scores}>
        {(list) =>
          list.length === 0 ? (
            <Empty title="No scores yet">Each finished rescue adds a point here.</Empty>
          ) : (
            <>
              <ScorePlot scores={list} />
              <small>Each dot is a rescue's score, in the order played. The line is the mean so far.</small>
            </>
          )
        }
      </Await>
    </section>
  );
}

function Standings({ board: { standings, by, instances }, chosen }: { board: Leaderboard; chosen: Standing }) {
  const orders = Object.keys(ORDERS) as StandingsOrder[];
  const classOf = (order: StandingsOrder) => `number ${order === by ? "ranked-by" : "wide-only"}`;
  return (
    <Scroller label="Rescue standings">
      <table class="standings">
        <thead>
          <tr>
            <th class="number">#</th>
            <th>Group</th>
            <th class="number">Done</th>
            {orders.map((order) => (
              <th key={order} class={classOf(order)}>
                {ORDERS[order]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {standings.map((row) => (
            <tr key={row.group_id} class={row === chosen ? "chosen" : ""}>
              <td class="number place">{row.position}</td>
              <td class="name">
                <Link to={{ group: row.group_id }} aria-current={row === chosen}>
                  <bdi>{row.group}</bdi>
                </Link>
              </td>
              <td class="number">
                {row.completed}/{instances}
              </td>
              {orders.map((order) => (
                <td key={order} class={classOf(order)}>
                  {row[FIGURES[order]]?.toFixed(2) ?? "–"}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

function ContestBoard({ contest, by, groupId }: { contest: Contest; by: StandingsOrder; groupId?: string }) {
  const path = url`/contests/${contest.id}/leaderboard?by=${by}`;
  return (
    <Await of={useLoad(path, () => request<Leaderboard>(path))}>
      {(board) => {
        const chosen = board.standings.find((row) => row.group_id === groupId) ?? board.standings[0];
        if (!chosen) return <Empty title="No groups yet">They appear here once the organiser adds them.</Empty>;
        return (
          <>
            {board.frozen && (
              <p class="notice">
                Frozen since {formatTime(new Date(contest.freeze_at!))}. Later rescues count, but are not shown yet.
              </p>
            )}
            <div class="board">
              <div class="card">
                <Standings board={board} chosen={chosen} />
              </div>
              <GroupPlot contest={contest} standing={chosen} />
            </div>
          </>
        );
      }}
    </Await>
  );
}

export function RescueBoard() {
  const query = useQuery();
  const by = query.by && Object.hasOwn(ORDERS, query.by) ? (query.by as StandingsOrder) : "rank";
  return (
    <Await of={useLoad("", () => readAll("/contests", (page: ContestList) => page.contests))}>
      {(contests) => {
        const contest = query.contest ? contests.find(({ id }) => id === query.contest) : contests[0];
        if (!contest)
          return <Empty title="No such contest">Only contests that their organiser made public are shown.</Empty>;
        return (
          <div class="stack rescue">
            <div class="row spread">
              <select
                aria-label="Contest"
                value={contest.id}
                onChange={(event) => navigate({ contest: event.currentTarget.value, group: undefined })}
              >
                {contests.map(({ id, name, state }) => (
                  <option key={id} value={id}>
                    {name} ({state})
                  </option>
                ))}
              </select>
              <Segments label="Ranked by" options={ORDERS} value={by} onChange={(order) => navigate({ by: order })} />
            </div>
            <ContestBoard contest={contest} by={by} groupId={query.group} />
          </div>
        );
      }}
    </Await>
  );
}
