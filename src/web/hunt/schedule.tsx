import { formatTime } from "../shared/widgets.tsx";
import type { Schedule } from "./types.ts";

export function ScheduleNotice({ schedule: { startTime, endTime, now } }: { schedule: Schedule }) {
  const at = (seconds: number) => formatTime(new Date(seconds * 1000));
  if (startTime && now < startTime) return <p class="notice">This contest starts on {at(startTime)}.</p>;
  if (!endTime) return null;
  return (
    <p class="notice">
      {now < endTime
        ? `Wins score until ${at(endTime)}.`
        : `This contest ended on ${at(endTime)}. Wins no longer score.`}
    </p>
  );
}
