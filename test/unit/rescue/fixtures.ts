/** A ring of six with one chord. Student 1 is always right; student 2 is wrong about 3 and 4. */
export function ring({ name = "ring_0", instances = 1 } = {}) {
  return {
    city: name,
    vertices: 6,
    students: 3,
    scoutTime: 2,
    edgelist: [
      [1, 2, 10],
      [2, 3, 20],
      [3, 4, 30],
      [4, 5, 40],
      [5, 6, 50],
      [6, 1, 60],
      [1, 4, 35],
    ],
    instances: Array.from({ length: instances }, (_, index) => ({
      instanceName: `${name}_${index}`,
      home: 1,
      bots: [3, 5],
      studentErrors: [[], [3, 4], [2]],
    })),
  };
}

export const scout = (vertex, students) => ({ type: "scout", vertex, students });
export const remote = (from, to) => ({ type: "remote", from_vertex: from, to_vertex: to });
export const expectedScore = (botsHome, time, bots = 2) => (100 / (bots + 1)) * (botsHome + 20000 / (20000 + time));

/** The rules written out plainly, sharing nothing with the product. It gives a reply or the text of an error. */
export function plainModel(city, emptyRemoteBlocksScout) {
  const { home, bots: origins, studentErrors } = city.instances[0];
  let bots = [...origins];
  let time = 0;
  const blocked = new Set([home]);
  const within = (value, most) => value >= 1 && value <= most;
  return {
    score: () => expectedScore(bots.filter((vertex) => vertex === home).length, time, origins.length),
    play({ type, vertex, students, from_vertex: from, to_vertex: to }) {
      if (type === "scout") {
        const sound =
          students.length > 0 &&
          new Set(students).size === students.length &&
          students.every((s) => within(s, city.students));
        if (!sound || !within(vertex, city.vertices)) return "Malformed scout";
        if (blocked.has(vertex)) return "Scout not allowed";
        time += city.scoutTime * students.length;
        const report = (student) => bots.includes(vertex) !== studentErrors[student - 1].includes(vertex);
        return { reports: Object.fromEntries(students.map((student) => [student, report(student)])), time };
      }
      const edge = city.edgelist.find(([u, v]) => (u === from && v === to) || (u === to && v === from));
      if (!edge) return "Malformed remote";
      const moved = bots.filter((at) => at === from).length;
      bots = bots.map((at) => (at === from ? to : at));
      blocked.add(from);
      if (moved > 0 || emptyRemoteBlocksScout) blocked.add(to);
      time += edge[2];
      return { bots_remoted: moved, time };
    },
  };
}
