import { database } from "../../platform/db.ts";
import { addRoute, createRouter, z } from "../../platform/router.ts";
import { contestChanges, contestDetail, contestList, contestSchema, newContest } from "../api/contests.ts";
import { exportPage, importBody, importReply } from "../api/transfer.ts";
import { changeContest, createContest, describeContest, listContests, requireContest } from "../contests/contests.ts";
import { EXPORT_CURSOR, exportContest } from "../contests/export.ts";
import { importRecords } from "../contests/import.ts";
import { pageQuery } from "../contests/paging.ts";
import { LIMITS } from "../limits.ts";
import { contestParams, NO_CONTEST, ADMIN_TAG as tag } from "./params.ts";

export const contestRouter = createRouter();

addRoute(
  contestRouter,
  {
    method: "post",
    path: "/admin/contests",
    tag,
    summary: "Create a contest",
    description: "It is open at once unless given times.",
    body: newContest,
    responses: { 201: { description: "The contest.", schema: contestSchema }, 400: "A setting is wrong." },
  },
  async (c, { body }) => c.json(await createContest(database(c.env), body), 201),
);

addRoute(
  contestRouter,
  {
    method: "get",
    path: "/admin/contests",
    tag,
    summary: "List the contests, newest first",
    query: pageQuery,
    responses: { 200: { description: "A page of contests.", schema: contestList } },
  },
  async (c, { query }) => c.json(await listContests(database(c.env), query, "organiser")),
);

addRoute(
  contestRouter,
  {
    method: "get",
    path: "/admin/contests/{id}",
    tag,
    summary: "Get a contest",
    params: contestParams,
    responses: { 200: { description: "Its settings and its size.", schema: contestDetail }, 404: NO_CONTEST },
  },
  async (c, { params }) => {
    const db = database(c.env);
    return c.json(await describeContest(db, await requireContest(db, params.id)));
  },
);

addRoute(
  contestRouter,
  {
    method: "patch",
    path: "/admin/contests/{id}",
    tag,
    summary: "Open, close, freeze or change a contest",
    description: "A rescue that is open at its group's deadline is ended and scored as it stands.",
    params: contestParams,
    body: contestChanges,
    responses: {
      200: { description: "The contest.", schema: contestSchema },
      400: "A setting is wrong.",
      404: NO_CONTEST,
      503: "The deadline is saved, but some active rescues have not heard of it. Send the change again.",
    },
  },
  async (c, { params, body }) =>
    c.json(await changeContest(c.env, await requireContest(database(c.env), params.id), body)),
);

addRoute(
  contestRouter,
  {
    method: "get",
    path: "/admin/contests/{id}/export",
    tag,
    summary: "Export a whole contest, a page at a time",
    description: "The records hold the hidden instances, the tokens' hashes and the key of the submit tokens.",
    params: contestParams,
    query: z.object({ cursor: z.string().regex(EXPORT_CURSOR, "Pass the `next` of the page before").optional() }),
    responses: {
      200: { description: "A page, which may be empty before the last.", schema: exportPage },
      404: NO_CONTEST,
    },
  },
  async (c, { params, query }) =>
    c.json(await exportContest(c.env, await requireContest(database(c.env), params.id), query.cursor)),
);

addRoute(
  contestRouter,
  {
    method: "post",
    path: "/admin/contests/{id}/import",
    tag,
    summary: "Import an exported contest, some records at a time",
    description:
      "Send the records in order, under the id in the first. Nobody can play until the `end` record arrives.",
    params: contestParams,
    body: importBody,
    maxBodyBytes: LIMITS.importBytes,
    responses: {
      200: { description: "The records are stored. Any that were here already were skipped.", schema: importReply },
      400: "A record is wrong or out of order.",
      409: "The server already has the contest, or one of its tokens.",
    },
  },
  async (c, { params, body }) => c.json(await importRecords(database(c.env), params.id, body.records)),
);
