export const GROUP_TOKEN = "stored-group-token";

export const program = (result) => `public class Program { public static int Puzzle(int x) { return ${result}; } }`;

/** A function for each kind of caller, which GETs a path or POSTs a body to it, and throws on a refusal. */
export async function callers(server, { client_id, client_secret }, universe = "default") {
  const as = (token) => async (path, body) => {
    const payload = typeof body === "string" ? { body } : { json: body };
    const headers = { Universe: universe, Prefer: "wait=30" };
    const reply = await server.call(body ? "POST" : "GET", path, { ...payload, token, headers });
    if (reply.status >= 400) throw new Error(`${path} answered ${reply.status}: ${JSON.stringify(reply.body)}`);
    return reply.body;
  };
  const grant = await as(undefined)("/api/token", { grant_type: "client_credentials", client_id, client_secret });
  return { admin: as(server.adminToken), group: as(GROUP_TOKEN), player: as(grant.access_token) };
}

export function duel(player, challengeId, result) {
  return player("/api/explorations", { challengeId, program: { language: "CSharp", text: program(result) } });
}
