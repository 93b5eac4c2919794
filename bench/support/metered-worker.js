import worker from "../../src/index.ts";

export const usage = { queries: 0, read: 0, written: 0 };

function record(result) {
  usage.queries++;
  usage.read += result.meta.rows_read;
  usage.written += result.meta.rows_written;
  return result;
}

function metered(query, statement) {
  return {
    statement,
    bind: (...values) => metered(query, statement.bind(...values)),
    run: () => statement.run().then(record),
    all: () => statement.all().then(record),
    // `raw` reports no counts. A read can simply be made twice, and what a write returns has no clashing names.
    async raw() {
      const { results } = record(await statement.all());
      return query.startsWith("select") ? statement.raw() : results.map(Object.values);
    },
  };
}

export const meterD1 = (env) => ({
  ...env,
  DB: {
    prepare: (query) => metered(query, env.DB.prepare(query)),
    batch: async (batch) => (await env.DB.batch(batch.map(({ statement }) => statement))).map(record),
  },
});

/** The real Worker, with D1's own row counts added up and served at /meter. */
export const meteredWorker = {
  async fetch(request, env, context) {
    if (!request.url.endsWith("/meter")) return worker.fetch(request, meterD1(env), context);
    const { meta } = await env.DB.prepare("select 1").run();
    return Response.json({ ...usage, bytes: meta.size_after });
  },
  queue: (batch, env) => worker.queue(batch, meterD1(env)),
};
