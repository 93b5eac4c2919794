import { database } from "../../platform/db.ts";
import { addRoute, createRouter, z } from "../../platform/router.ts";
import { countField, flagField, queryOf } from "../fields.ts";
import { MAX_NAME_CHARACTERS, MAX_ROSTER_BYTES } from "../limits.ts";
import { continuationField } from "../paging.ts";
import type { HuntEnv } from "./auth.ts";
import { createClient, deleteClient, importRoster, listClients, replaceSecret, updateClient } from "./clients.ts";

export const clientRoutes = createRouter<HuntEnv>();

const tag = "Hunt admin";
const params = z.object({ clientId: z.string() });
const name = z.string().trim().min(1).max(MAX_NAME_CHARACTERS);
const allowed = z.int().min(1).nullish().describe("Null or missing gives the default");
const limitFields = { explorations_per_minute: allowed, explorations_total: allowed };
const NO_CLIENT = { 404: "There is no such client." };

const credentialsSchema = z
  .object({ client_id: z.string(), client_secret: z.string(), user_id: z.string(), name: z.string() })
  .openapi("ClientCredentials");

const clientSchema = credentialsSchema
  .omit({ client_secret: true })
  .extend({ roster_key: z.string().nullable(), ...limitFields, deleted: z.boolean() })
  .openapi("Client");

function limitsOf(fields: { explorations_per_minute?: number | null; explorations_total?: number | null }) {
  return { explorationsPerMinute: fields.explorations_per_minute, explorationsTotal: fields.explorations_total };
}

addRoute(
  clientRoutes,
  {
    method: "post",
    path: "/admin/clients",
    tag,
    summary: "Create a regular Hunt account",
    body: z.object({ name, ...limitFields }),
    responses: {
      201: { description: "The secret is shown only here.", schema: credentialsSchema },
      400: "A field is not valid.",
    },
  },
  async (c, { body }) => c.json(await createClient(database(c.env), body.name, limitsOf(body)), 201),
);

const allowedInQuery = z.coerce.number().int().min(1).optional();

addRoute(
  clientRoutes,
  {
    method: "post",
    path: "/admin/clients/import",
    tag,
    summary: "Create regular accounts from a CSV roster",
    description: "People are told apart by an id column, else by email, else by name. Nobody is created twice.",
    query: queryOf({
      dry_run: flagField.default(false),
      encoding: z.string().optional(),
      explorations_per_minute: allowedInQuery,
      explorations_total: allowedInQuery,
    }),
    body: z.string(),
    textTypes: ["text/csv"],
    maxBodyBytes: MAX_ROSTER_BYTES,
    responses: {
      200: {
        description: "A row for each person. Only new accounts have a secret, which is shown only here.",
        schema: z.object({
          dry_run: z.boolean(),
          clients: z.array(
            z.object({ ...credentialsSchema.partial().shape, roster_key: z.string(), created: z.boolean() }),
          ),
        }),
      },
      400: "The roster has a fault, whose line is named. Nothing was created.",
    },
  },
  async (c, { query, body }) => {
    const clients = await importRoster(database(c.env), body, limitsOf(query), query.dry_run);
    return c.json({ dry_run: query.dry_run, clients });
  },
);

addRoute(
  clientRoutes,
  {
    method: "get",
    path: "/admin/clients",
    tag,
    summary: "List regular accounts",
    query: queryOf({ count: countField(1000, 1000), continuation: continuationField }),
    responses: {
      200: {
        description: "One page.",
        schema: z.object({ clients: z.array(clientSchema), continuation: z.string().optional() }),
      },
    },
  },
  async (c, { query }) => c.json(await listClients(database(c.env), query.count, query.continuation)),
);

addRoute(
  clientRoutes,
  {
    method: "patch",
    path: "/admin/clients/{clientId}",
    tag,
    summary: "Rename an account or change its limits",
    params,
    body: z.object({ name: name.optional(), ...limitFields }),
    responses: { 200: { description: "The account.", schema: clientSchema }, ...NO_CLIENT },
  },
  async (c, { params, body }) =>
    c.json(await updateClient(database(c.env), params.clientId, { name: body.name, ...limitsOf(body) })),
);

addRoute(
  clientRoutes,
  {
    method: "post",
    path: "/admin/clients/{clientId}/secret",
    tag,
    summary: "Replace an account's secret",
    description: "The old secret and its tokens stop working at once. Progress is kept.",
    params,
    responses: { 200: { description: "The new secret.", schema: credentialsSchema }, ...NO_CLIENT },
  },
  async (c, { params }) => c.json(await replaceSecret(database(c.env), params.clientId)),
);

addRoute(
  clientRoutes,
  {
    method: "delete",
    path: "/admin/clients/{clientId}",
    tag,
    summary: "Delete an account",
    description: "Its tokens stop working at once, and the next scheduled job removes its data and its universes.",
    params,
    responses: { 202: "Scheduled for removal.", ...NO_CLIENT },
  },
  async (c, { params }) => {
    await deleteClient(database(c.env), params.clientId);
    return c.body(null, 202);
  },
);
