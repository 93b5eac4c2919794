import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cityFileSchema, readCity, toCityFile } from "../../../src/rescue/game/city.ts";
import { generateCity } from "../../../src/rescue/game/generator.ts";
import { Graph, verticesUpTo } from "../../../src/rescue/game/graph.ts";
import { decodeMoves, encodeMoves, isMoveLog } from "../../../src/rescue/game/move-log.ts";
import { Rescue } from "../../../src/rescue/game/rules.ts";
import { bestRoute } from "../../../src/rescue/game/steiner.ts";
import { CallRate } from "../../../src/rescue/group/rate.ts";
import { LIMITS } from "../../../src/rescue/limits.ts";
import { Planner } from "../../../src/rescue/solver/planner.ts";
import { remote, ring, scout } from "./fixtures.ts";

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const read = (file) => readCity(cityFileSchema.parse(file), "unnamed_0");
const begin = (city, instance) =>
  new Rescue(new Graph(city.n, city.edges), { instance, scoutTime: city.scoutTime, emptyRemoteBlocksScout: true });

/** Connected, sparse or dense, with students who may be wrong about anything. */
const anyCity = (mostVertices) =>
  fc.integer({ min: 2, max: mostVertices }).chain((n) => {
    const pairs = verticesUpTo(n).flatMap((v) => verticesUpTo(v - 1).map((u) => [u, v]));
    const weights = fc.array(fc.option(fc.integer({ min: 1, max: 50 }), { freq: 2 }), {
      minLength: pairs.length,
      maxLength: pairs.length,
    });
    const places = fc.shuffledSubarray(verticesUpTo(n), { minLength: 2 });
    const errors = fc.array(fc.subarray(verticesUpTo(n)), { minLength: 1, maxLength: 4 });
    return fc.tuple(weights, places, errors).map(([drawn, [home, ...bots], studentErrors]) => {
      const edges = pairs.flatMap(([u, v], i) => (drawn[i] || v === u + 1 ? [[u, v, drawn[i] ?? 60]] : []));
      return read({ n, edges, instances: [{ home, bots, studentErrors }] });
    });
  });

describe("a city file", () => {
  const withEdge = (edge) => ({ edgelist: [...ring().edgelist, edge] });
  const withInstance = (change) => ({ instances: [{ ...ring().instances[0], ...change }] });

  it.each([
    [withEdge([2, 2, 5]), "edgelist[7], [2, 2, 5]: a self-loop at vertex 2."],
    [withEdge([3, 2, 5]), "edgelist[7], [3, 2, 5]: a repeated edge: edgelist[1] joins the same vertices."],
    [withEdge([2, 5, 0]), "edgelist[7], [2, 5, 0]: the weight 0 is not"],
    [withEdge([2, 5, 1.5]), "edgelist[7], [2, 5, 1.5]: the weight 1.5 is not"],
    [withEdge([2, 9, 1]), "edgelist[7], [2, 9, 1]: vertex 9 is out of range 1 to 6."],
    [{ vertices: 7 }, "no path from vertex 1 to vertex 7."],
    [{ edgelist: undefined }, "A city needs"],
    [withInstance({ home: 0 }), "instances[0].home (ring_0_0): vertex 0 is out of range"],
    [withInstance({ bots: [3, 7] }), "instances[0].bots[1] (ring_0_0): vertex 7 is out of range"],
    [withInstance({ bots: [3, 3] }), "bots[1] (ring_0_0): two bots start on vertex 3."],
    [withInstance({ bots: [1] }), "a bot cannot start at home"],
    [withInstance({ bots: [] }), "at least one bot"],
    [withInstance({ studentErrors: [[]] }), "1 lists for the city's 3 students"],
    [withInstance({ studentErrors: [[], [], [2, 8]] }), "studentErrors[2][1] (ring_0_0): vertex 8"],
    [{ instances: [...ring().instances, ...ring().instances] }, "the name is used twice"],
    [{ city: "../escape" }, "letters, digits"],
    [{ edgelist: Array(LIMITS.edges + 1).fill(0) }, "the limit is 60000"],
  ])("with fault %# is refused, with the place named", (change, message) => {
    expect(() => read({ ...ring(), ...change })).toThrow(message);
  });

  it("is written as it was read", () => {
    expect(toCityFile(read(ring()))).toEqual(ring());
  });
});

describe("the generator", () => {
  it("gives the same city for the same seed, in every release", () => {
    const { edges, instances } = generateCity(4, { seed: "s" });
    expect([edges[0], edges.at(-1), instances[19].home, instances[19].bots]).toMatchInlineSnapshot(`
      [
        [
          1,
          2,
          513,
        ],
        [
          99,
          100,
          1189,
        ],
        4,
        [
          69,
          88,
          56,
          57,
          33,
        ],
      ]
    `);
    expect(generateCity(4, { seed: "t" }).edges).not.toEqual(edges);
  });

  // The mean weights and errors of the course's own files.
  it.each([
    [0, "toronto_0", 10, 450, 32.5],
    [1, "telaviv_0", 20, 900, 38.4],
    [2, "singapore_0", 40, 1800, 41.2],
  ])("shapes city %i like the course's %s", (index, name, students, weight, errors) => {
    const city = read(toCityFile(generateCity(index, { seed: "shape" })));
    const errorCounts = city.instances.flatMap((instance) => instance.studentErrors.map((list) => list.length));
    expect([city.name, city.students, city.edges.length, city.instances.length]).toEqual([name, students, 4950, 20]);
    expect(mean(city.edges.map((edge) => edge[2])) / weight).toBeCloseTo(1, 1);
    expect(mean(errorCounts) / errors).toBeCloseTo(1, 1);
    expect(Math.max(...errorCounts)).toBeLessThan(50);
  });
});

it("finds a route that brings every bot home and that no tree beats", () => {
  const spanningWeight = (vertices, edges) => {
    const reached = new Set([vertices[0]]);
    let total = 0;
    while (reached.size < vertices.length) {
      const crossing = edges.filter(
        ([u, v]) => vertices.includes(u) && vertices.includes(v) && reached.has(u) !== reached.has(v),
      );
      if (crossing.length === 0) return Number.POSITIVE_INFINITY;
      const [u, v, weight] = crossing.sort((a, b) => a[2] - b[2])[0];
      reached.add(u).add(v);
      total += weight;
    }
    return total;
  };
  const property = fc.property(anyCity(8), (city) => {
    const [instance] = city.instances;
    const needed = [instance.home, ...instance.bots];
    const optional = verticesUpTo(city.n).filter((vertex) => !needed.includes(vertex));
    const choices = optional.reduce((sets, vertex) => sets.flatMap((set) => [set, [...set, vertex]]), [needed]);
    const route = bestRoute(new Graph(city.n, city.edges), instance.home, instance.bots);
    const rescue = begin(city, instance);
    rescue.replay(route.remotes.map(([from, to]) => remote(from, to)));
    expect([rescue.botsHome, rescue.time]).toEqual([instance.bots.length, route.time]);
    expect(route.time).toBe(Math.min(...choices.map((vertices) => spanningWeight(vertices, city.edges))));
  });
  fc.assert(property, { seed: 170, numRuns: 300 });
});

describe("the move log", () => {
  it("keeps its stored form", () => {
    expect(encodeMoves([scout(12, [1, 2, 3, 7, 5, 6]), remote(12, 9)])).toBe("12?1-3,7,5-6 12>9");
    expect(["", "1>2", "1>", "1?", "1?2-", "1>2  2>3", "1?1-999,1-999"].map(isMoveLog)).toEqual([
      true,
      true,
      false,
      false,
      false,
      false,
      false,
    ]);
  });

  it("gives back the moves that it was given", () => {
    const small = fc.integer({ min: 1, max: 8 });
    const scouts = fc.tuple(small, fc.uniqueArray(small, { minLength: 1 })).map((args) => scout(...args));
    const moves = fc.array(
      fc.oneof(
        scouts,
        fc.tuple(small, small).map((args) => remote(...args)),
      ),
    );
    fc.assert(
      fc.property(moves, (made) => void expect(decodeMoves(encodeMoves(made))).toEqual(made)),
      { seed: 170 },
    );
  });
});

describe("limits", () => {
  it.each([
    [remote(1, 2), LIMITS.movesPerRescue],
    [scout(2, [1, 2, 3]), Math.floor(LIMITS.reportsPerRescue / 3)],
  ])("stop a rescue that repeats %j", (move, most) => {
    const city = read(ring());
    const played = begin(city, city.instances[0]).replay(Array(most + 1).fill(move));
    expect(played.slice(-2).map((reply) => reply.refused)).toEqual([undefined, "too-many-moves"]);
  });

  it("admit a group's calls again in the next second", () => {
    const rate = new CallRate();
    const admitted = Array.from({ length: LIMITS.callsPerSecond + 5 }, () => rate.admit(7500)).filter(Boolean);
    expect([admitted.length, rate.admit(8000)]).toEqual([LIMITS.callsPerSecond, true]);
  });
});

describe("the example solver", () => {
  function solve(city, instance, { forgetful = false } = {}) {
    const rescue = begin(city, instance);
    const situation = {
      graph: city,
      home: instance.home,
      k: city.students,
      l: instance.bots.length,
      scout_time: city.scoutTime,
      moves: [],
    };
    let planner = new Planner(situation);
    for (let moves = planner.nextMoves(); moves.length > 0; moves = planner.nextMoves()) {
      for (const move of rescue.replay(forgetful ? moves.slice(0, 1) : moves)) {
        expect(move.refused).toBeUndefined();
        situation.moves.push(move);
        planner.observe(move);
      }
      if (forgetful) planner = new Planner(situation);
    }
    return rescue;
  }

  it("brings every bot home in any city, even if it crashes after each move", () => {
    const property = fc.property(anyCity(14), fc.boolean(), (city, forgetful) => {
      expect(solve(city, city.instances[0], { forgetful }).botsHome).toBe(city.instances[0].bots.length);
    });
    fc.assert(property, { seed: 170, numRuns: 120 });
  });

  it("averages 93 in cities shaped like the course's", () => {
    const cities = [0, 1, 2].map((index) => generateCity(index, { seed: "solver" }));
    expect(
      mean(cities.flatMap((city) => city.instances.map((instance) => solve(city, instance).score))),
    ).toBeGreaterThan(93);
  });
});
