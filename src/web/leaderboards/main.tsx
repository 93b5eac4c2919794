import { navigate, useQuery } from "../shared/location.tsx";
import { Heading, mount, Segments } from "../shared/widgets.tsx";
import { HuntBoard } from "./hunt-board.tsx";
import { RescueBoard } from "./rescue-board.tsx";

const GAMES = { hunt: "Hunt", rescue: "Rescue" };
const LEADS = {
  hunt: "Who has scored most in the last 30 days.",
  rescue: "Each contest's groups. Choose one to plot its scores.",
};

function LeaderboardsPage() {
  const game = useQuery().game === "rescue" ? "rescue" : "hunt";
  return (
    <>
      <Heading title="Leaderboards" lead={LEADS[game]}>
        <Segments label="Game" options={GAMES} value={game} onChange={(chosen) => navigate({ game: chosen })} />
      </Heading>
      {game === "hunt" ? <HuntBoard /> : <RescueBoard />}
    </>
  );
}

mount(<LeaderboardsPage />);
