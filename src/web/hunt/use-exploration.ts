import { useEffect, useRef, useState } from "preact/hooks";
import { RequestError, url } from "../shared/api.ts";
import { hunt } from "./session.ts";
import type { Exploration, Source } from "./types.ts";

/** The server answers as soon as there is a verdict, and otherwise after this second with the rows so far. */
const headers = { Prefer: "wait=1" };

export interface ExplorationState {
  running: boolean;
  status?: Exploration;
  error?: Error;
}

async function refresh(status: Exploration): Promise<Exploration> {
  try {
    return await hunt(url`/api/explorations/${status.id}`, { headers });
  } catch (error) {
    const seconds = error instanceof RequestError && error.retryAfterSeconds;
    if (!seconds) throw error;
    await new Promise((resolve) => setTimeout(resolve, seconds * 1000));
    return status;
  }
}

/** Follows one exploration at a time: starting another abandons the last. */
export function useExploration(onVerdict?: () => void) {
  const [state, setState] = useState<ExplorationState>({ running: false });
  const latest = useRef<unknown>();

  async function follow(first: Promise<Exploration>): Promise<void> {
    latest.current = first;
    const wanted = () => latest.current === first;
    setState(({ status }) => ({ running: true, status: status?.kind === "TestCases" ? status : undefined }));
    try {
      for (let status = await first; wanted(); status = await refresh(status)) {
        setState({ running: !status.isComplete, status });
        if (status.isComplete) return onVerdict?.();
      }
    } catch (error) {
      if (wanted()) setState({ running: false, error: error as Error });
    }
  }

  function clear(): void {
    latest.current = undefined;
    setState({ running: false });
  }
  useEffect(() => clear, []);

  return {
    ...state,
    clear,
    start: (body: { program: Source; challengeId?: string; challenge?: Source }) =>
      follow(hunt("/api/explorations", { body, headers })),
    reopen: (id: string) => follow(hunt(url`/api/explorations/${id}`, { headers })),
  };
}
