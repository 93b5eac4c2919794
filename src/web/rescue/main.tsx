import { useState } from "preact/hooks";
import type { Replay } from "../../rescue/api/play.ts";
import { RescueClient } from "../../rescue/client/index.ts";
import { playRescue } from "../../rescue/solver/index.ts";
import { request, url } from "../shared/api.ts";
import { Await, Failure, useLoad, Waiting } from "../shared/loading.tsx";
import { Link, navigate, useQuery } from "../shared/location.tsx";
import { Heading, mount } from "../shared/widgets.tsx";
import { Lobby, TokenForm, type Viewer } from "./lobby.tsx";
import { Player } from "./player.tsx";

const LOBBY = { rescue: undefined, kind: undefined, session: undefined, watch: undefined };

function Solving({ viewer: { local, token } }: { viewer: Viewer }) {
  const solved = useLoad("", async () => {
    // A session of its own keeps it clear of any client that is practising against this server.
    const session = local ? Math.random().toString(36).slice(2) : undefined;
    const client = new RescueClient({
      url: location.origin,
      practice: true,
      session,
      token: local ? undefined : token,
    });
    const { rescue_id: rescue } = await playRescue(client);
    navigate({ ...LOBBY, rescue, session }, "replaceState");
  });
  return solved.error ? (
    <Failure error={solved.error} retry={solved.reload} />
  ) : (
    <Waiting>The solver is playing…</Waiting>
  );
}

function ReplayView({ path, token }: { path: string; token?: string }) {
  return (
    <Await of={useLoad(path, () => request<Replay>(path, { token }))}>
      {(replay) => (
        <>
          <p class="facts row">
            <b>{replay.city}</b>
            <span class="tag">{replay.practice ? "Practice" : "Ranked"}</span>
            <small>
              {replay.graph.n} vertices · {replay.graph.edges.length.toLocaleString()} edges · {replay.k} students ·{" "}
              {replay.l} bots
            </small>
          </p>
          <Player key={path} replay={replay} />
        </>
      )}
    </Await>
  );
}

function View({ viewer }: { viewer: Viewer }) {
  const { rescue, kind, session, watch } = useQuery();
  if (!rescue && !watch) return <Lobby viewer={viewer} />;
  if (!viewer.token && (kind === "ranked" || !viewer.local))
    return <TokenForm viewer={viewer} reason="This needs your group's token." />;
  if (!rescue) return <Solving viewer={viewer} />;
  if (session) return <ReplayView path={url`/api/rescues/${rescue}?session=${session}`} />;
  return (
    <ReplayView path={kind === "ranked" ? url`/rescues/${rescue}` : url`/api/rescues/${rescue}`} token={viewer.token} />
  );
}

function RescuePage() {
  const { rescue, watch } = useQuery();
  const [token, setToken] = useState<string>();
  const health = useLoad("", () => request<{ local: boolean }>("/health"));
  const inLobby = !rescue && !watch;
  return (
    <>
      <Heading
        title="Watch a rescue"
        lead={inLobby && "See where a solver looked, what the students said and how the bots came home."}
      >
        {!inLobby && (
          <Link class="button" to={LOBBY}>
            All rescues
          </Link>
        )}
      </Heading>
      <Await of={health}>{({ local }) => <View viewer={{ local, token, setToken }} />}</Await>
    </>
  );
}

mount(<RescuePage />);
