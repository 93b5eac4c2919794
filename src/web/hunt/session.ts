import { RequestError, type RequestOptions, request } from "../shared/api.ts";
import { readQuery } from "../shared/location.tsx";
import { forget, recall, remember } from "../shared/storage.ts";

interface Session {
  token: string;
  anonymous: boolean;
  /** This guest session took the place of a signed-in one that ran out. */
  replacesExpired?: boolean;
}

const KEY = "hunt.session";

export const storedSession = () => recall<Session>(KEY);

async function grant(client_id: string, client_secret: string): Promise<string> {
  const body = { grant_type: "client_credentials", client_id, client_secret };
  return (await request<{ access_token: string }>("/api/token", { body })).access_token;
}

let opening: Promise<Session> | undefined;

/** The stored session unless it is the refused one. Calls that start together share one new guest account. */
async function session(refused?: Session): Promise<Session> {
  const stored = storedSession();
  if (stored && stored.token !== refused?.token) return stored;
  opening ??= grant("anonymous", "anonymous")
    .then((token) => {
      const opened = { token, anonymous: true, replacesExpired: refused?.anonymous === false };
      remember(KEY, opened);
      return opened;
    })
    .finally(() => {
      opening = undefined;
    });
  return opening;
}

/** The header for the universe that the page's link names. */
export function universeHeader(): Record<string, string> {
  const { universe } = readQuery();
  return universe ? { Universe: encodeURIComponent(universe) } : {};
}

/** Calls the API as the player. */
export async function hunt<Reply>(path: string, options: RequestOptions = {}): Promise<Reply> {
  const as = ({ token }: Session) =>
    request<Reply>(path, { ...options, token, headers: { ...universeHeader(), ...options.headers } });
  const current = await session();
  return as(current).catch(async (error) => {
    if (error instanceof RequestError && error.status === 401) return as(await session(current));
    throw error;
  });
}

/** The guest's token is kept until its progress has been merged, so a failure here loses nothing. */
export async function signIn(clientId: string, clientSecret: string): Promise<void> {
  const token = await grant(clientId, clientSecret);
  const guest = storedSession();
  if (guest?.anonymous) {
    await request("/api/merge", { token, body: { from_access_token: guest.token } }).catch((error: RequestError) => {
      const nothingToMerge = error.status === 400 || error.status === 412;
      if (!nothingToMerge) throw error;
    });
  }
  remember(KEY, { token, anonymous: false });
}

/** Drafts go too: the next person at a shared computer must not find the answers. */
export function signOut(): void {
  forget("hunt.");
}
