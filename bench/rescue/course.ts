import { Agent, request } from "node:http";
import { Server } from "../../src/cli/shared/http.ts";
import type { Contest, RosterReply } from "../../src/rescue/api/contests.ts";
import { type City, toCityFile } from "../../src/rescue/game/city.ts";
import { generateCity } from "../../src/rescue/game/generator.ts";
import { verticesUpTo } from "../../src/rescue/game/graph.ts";
import type { Move } from "../../src/rescue/game/rules.ts";
import { ADMIN_TOKEN } from "../../test/support/credentials.ts";

const agent = new Agent({ keepAlive: true });
const TYPICAL_REMOTES = 21;

/** One of each of the course's families. */
export const CITIES: City[] = [0, 1, 2].map((index) => generateCity(index, { seed: "bench" }));

/** With `scale` times the edges and the students' errors of the course's largest. */
export function cityAtScale(scale: number): City {
  const grown = (size: number) => Math.round(size * Math.sqrt(scale));
  return generateCity(2, { seed: "growth", vertices: grown(100), instances: grown(20) });
}

export function rosterAtScale(scale: number): string {
  return ["group,members", ...verticesUpTo(300 * scale).map((i) => `Group ${i},s${i}@example.edu`)].join("\n");
}

export async function createCourse(url: string, groups: number, cities = CITIES) {
  const admin = new Server(url, ADMIN_TOKEN);
  const { id } = await admin.json<Contest>("POST", "/admin/contests", { name: "Bench" });
  const path = `/admin/contests/${id}`;
  for (const city of cities) await admin.json("POST", `${path}/cities`, toCityFile(city));
  const roster = await admin.json<RosterReply>("POST", `${path}/roster`, ["group", ...verticesUpTo(groups)].join("\n"));
  return { admin, id, path, tokens: roster.groups.map((group) => group.group_token!) };
}

/** Every student to every vertex but home, then as many remotes as the example solver makes. */
export function typicalMoves({ home, k }: { home: number; k: number }): Move[] {
  const others = verticesUpTo(100).filter((vertex) => vertex !== home);
  return [
    ...others.map((vertex): Move => ({ type: "scout", vertex, students: verticesUpTo(k) })),
    ...others.slice(0, TYPICAL_REMOTES).map((from): Move => ({ type: "remote", from_vertex: from, to_vertex: home })),
  ];
}

/** As the course's client encodes it. */
export function asForm(fields: object): string {
  const pairs = Object.entries(fields).flatMap(([name, value]) => [value].flat().map((item) => `${name}=${item}`));
  return pairs.join("&");
}

/** On node:http, which costs the load generator far less than fetch. Any status but 200 is thrown. */
export function post<Reply>(url: string, body: string): Promise<Reply> {
  const headers = { "Content-Type": "application/x-www-form-urlencoded", "Content-Length": Buffer.byteLength(body) };
  return new Promise((resolve, reject) => {
    const sent = request(url, { method: "POST", agent, headers }, (response) => {
      const chunks: Buffer[] = [];
      response.on("data", (chunk) => chunks.push(chunk));
      response.on("end", () => {
        const text = Buffer.concat(chunks).toString();
        if (response.statusCode === 200) resolve(JSON.parse(text));
        else reject(new Error(`${url}: ${response.statusCode} ${text}`));
      });
    });
    sent.on("error", reject).end(body);
  });
}

export function postMove<Reply>(url: string, token: string, { type, ...fields }: Move | { type: "start" | "end" }) {
  return post<Reply>(`${url}/${type}`, asForm({ group_token: token, ...fields }));
}
