import { database } from "../../platform/db.ts";
import { addRoute, createRouter, z } from "../../platform/router.ts";
import * as api from "../api/contests.ts";
import { requireContest } from "../contests/contests.ts";
import {
  addGroup,
  changeGroup,
  listGroups,
  removeGroup,
  requireGroup,
  revokeToken,
  rotateToken,
  showGroup,
} from "../contests/groups.ts";
import { importRoster } from "../contests/roster.ts";
import { LIMITS } from "../limits.ts";
import { contestParams, flag, groupParams, NO_CONTEST, ADMIN_TAG as tag } from "./params.ts";

export const groupRouter = createRouter();

const changeFaults = {
  404: "There is no such contest or group.",
  503: "The change is saved, but not yet in force. Send it again.",
};

addRoute(
  groupRouter,
  {
    method: "post",
    path: "/admin/contests/{id}/groups",
    tag,
    summary: "Add a group",
    params: contestParams,
    body: api.newGroup,
    responses: {
      201: { description: "The group and its token.", schema: api.groupWithToken },
      404: NO_CONTEST,
      409: "The name or the token is taken, or the contest is full.",
    },
  },
  async (c, { params, body }) => {
    const db = database(c.env);
    return c.json(await addGroup(db, (await requireContest(db, params.id)).id, body), 201);
  },
);

addRoute(
  groupRouter,
  {
    method: "post",
    path: "/admin/contests/{id}/roster",
    tag,
    summary: "Import a roster from CSV",
    description:
      "It needs a `group`, `team` or `name` column, and may have `members` and `token`. All or nothing is stored.",
    params: contestParams,
    query: z.object({
      dry_run: flag.describe("Check and report, but store nothing."),
      encoding: z.string().optional().describe("For a file that is not UTF-8 or UTF-16, such as windows-1252."),
    }),
    body: z.string(),
    textTypes: ["text/csv"],
    maxBodyBytes: LIMITS.rosterBytes,
    responses: {
      200: { description: "What became of each group.", schema: api.rosterReply },
      400: "The roster is wrong. The message names the line.",
      404: NO_CONTEST,
      409: "A token is taken or out of date, or the contest is full.",
    },
  },
  async (c, { params, query, body }) => {
    const db = database(c.env);
    return c.json(await importRoster(db, (await requireContest(db, params.id)).id, body, query.dry_run));
  },
);

addRoute(
  groupRouter,
  {
    method: "get",
    path: "/admin/contests/{id}/groups",
    tag,
    summary: "List the groups",
    params: contestParams,
    responses: { 200: { description: "By name.", schema: api.groupList }, 404: NO_CONTEST },
  },
  async (c, { params }) => {
    const db = database(c.env);
    return c.json({ groups: (await listGroups(db, (await requireContest(db, params.id)).id)).map(showGroup) });
  },
);

addRoute(
  groupRouter,
  {
    method: "patch",
    path: "/admin/contests/{id}/groups/{group}",
    tag,
    summary: "Extend a group's deadline, or change its name or members",
    params: groupParams,
    body: api.groupChanges,
    responses: {
      200: { description: "The group.", schema: api.groupSchema },
      409: "The name is taken.",
      ...changeFaults,
    },
  },
  async (c, { params, body }) =>
    c.json(await changeGroup(c.env, await requireGroup(database(c.env), params.id, params.group), body)),
);

addRoute(
  groupRouter,
  {
    method: "delete",
    path: "/admin/contests/{id}/groups/{group}",
    tag,
    summary: "Remove a group that has not played",
    params: groupParams,
    responses: { 204: "It is removed.", 409: "It has played.", ...changeFaults },
  },
  async (c, { params }) => {
    await removeGroup(c.env, (await requireGroup(database(c.env), params.id, params.group)).id);
    return c.body(null, 204);
  },
);

addRoute(
  groupRouter,
  {
    method: "post",
    path: "/admin/contests/{id}/groups/{group}/token",
    tag,
    summary: "Give a group a new token",
    description: "The old one stops working at once. The group keeps its progress and its active rescue.",
    params: groupParams,
    body: api.tokenChoice,
    responses: {
      200: { description: "The group and its token.", schema: api.groupWithToken },
      409: "The token is taken.",
      ...changeFaults,
    },
  },
  async (c, { params, body }) => {
    const group = await requireGroup(database(c.env), params.id, params.group);
    return c.json(await rotateToken(c.env, group.id, body.group_token));
  },
);

addRoute(
  groupRouter,
  {
    method: "delete",
    path: "/admin/contests/{id}/groups/{group}/token",
    tag,
    summary: "Revoke a group's token",
    description: "It stops working at once. The group keeps its progress, and can be given a new token.",
    params: groupParams,
    responses: { 200: { description: "The group.", schema: api.groupSchema }, ...changeFaults },
  },
  async (c, { params }) =>
    c.json(await revokeToken(c.env, (await requireGroup(database(c.env), params.id, params.group)).id)),
);
