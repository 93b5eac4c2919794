import { DurableObject } from "cloudflare:workers";

/** The least that any game on Durable Objects must do for a move: read the request and write one row. */
export class Log extends DurableObject {
  constructor(context, env) {
    super(context, env);
    context.storage.sql.exec("CREATE TABLE IF NOT EXISTS log (body TEXT)");
  }

  append(body) {
    this.ctx.storage.sql.exec("INSERT INTO log VALUES (?)", body);
    return "{}";
  }
}

export default {
  async fetch(request, env) {
    const body = await request.text();
    return new Response(await env.LOGS.getByName(new URLSearchParams(body).get("group_token")).append(body));
  },
};
