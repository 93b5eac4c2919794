import { readCityFiles } from "../../src/cli/rescue/city-files.ts";
import { table } from "../../src/cli/shared/output.ts";
import type { City } from "../../src/rescue/game/city.ts";
import { COURSE } from "../../src/rescue/game/course.ts";
import { generateCity } from "../../src/rescue/game/generator.ts";
import { Graph } from "../../src/rescue/game/graph.ts";
import { Rescue, score } from "../../src/rescue/game/rules.ts";
import { bestRoute } from "../../src/rescue/game/steiner.ts";
import { Planner } from "../../src/rescue/solver/planner.ts";

// The example solver's mean score, played against the rules with no server.
// Usage: node bench/rescue/solver.ts [folder of city files]

function playCity({ n, edges, students, scoutTime, instances }: City) {
  const graph = new Graph(n, edges);
  return instances.map((instance) => {
    const { home, bots } = instance;
    const rescue = new Rescue(graph, { instance, scoutTime, emptyRemoteBlocksScout: true });
    const planner = new Planner({
      graph: { n, edges },
      home,
      k: students,
      l: bots.length,
      scout_time: scoutTime,
      moves: [],
    });
    for (let moves = planner.nextMoves(); moves.length > 0; moves = planner.nextMoves()) {
      for (const move of rescue.replay(moves)) planner.observe(move);
    }
    return { students, solver: rescue.score, best: score(bots.length, bots.length, bestRoute(graph, home, bots).time) };
  });
}

const folder = process.argv[2];
const cities = folder
  ? readCityFiles([folder])
  : Array.from({ length: COURSE.cities }, (_, i) => generateCity(i, { seed: "bench" }));
const results = cities.flatMap(playCity);
const byStudents = [...Map.groupBy(results, (result) => result.students)].sort(([a], [b]) => a - b);
const rows = [...byStudents, ["all", results] as const].map(([students, part]) => {
  const mean = (field: "solver" | "best") =>
    (part.reduce((sum, result) => sum + result[field], 0) / part.length).toFixed(2);
  return [students, part.length, mean("solver"), mean("best")];
});
console.log(table(["STUDENTS", "RESCUES", "SOLVER", "BEST POSSIBLE"], rows));
