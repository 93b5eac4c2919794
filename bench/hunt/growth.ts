import { csharp } from "../../test/support/hunt/programs.ts";
import { levelText } from "../../test/support/hunt/universes.ts";
import { startServer } from "../../test/support/server.ts";
import { median, milliseconds, reportRatio } from "../support/measure.ts";
import { Session } from "./session.ts";

const FACTOR = 10;
const ROUNDS = 3;

export const times = (count: number, line: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => line(i)).join("\n");

/** Each job at its usual size and at ten times that, which should take at most ten times as long. */
export async function measureGrowth(): Promise<void> {
  const server = await startServer();
  try {
    const [admin, player] = [new Session(server.url), await Session.signUp(server.url)];
    const { challengeId } = (await player.levels(0))[0]!;
    let serial = 0;
    const jobs: [string, number, (size: number) => Promise<unknown>][] = [
      [
        "Upload of a universe, levels",
        60,
        (size) =>
          admin.call(
            "POST",
            "/api/universes",
            times(size, (i) => levelText(`x + ${i}`)),
          ),
      ],
      [
        "Import of a roster, people",
        300,
        (size) => admin.call("POST", "/admin/clients/import", `name\n${times(size, () => `Student ${serial++}`)}`),
      ],
      [
        "Duel of a long program, lines",
        100,
        (size) =>
          player.duel(csharp(`int Puzzle(int x) { ${times(size, () => `x += ${serial++};`)} return x; }`), challengeId),
      ],
    ];
    for (const [name, size, job] of jobs) {
      const [usual, large]: [number[], number[]] = [[], []];
      for (let round = 0; round < ROUNDS; round++) {
        usual.push(await milliseconds(() => job(size)));
        large.push(await milliseconds(() => job(size * FACTOR)));
      }
      reportRatio(`${name}: ${size * FACTOR} against ${size}`, median(large), median(usual), FACTOR);
    }
  } finally {
    await server.stop();
  }
}
