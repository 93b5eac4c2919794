import { ApiError } from "./errors.ts";

const ATTEMPTS = 3;
const FIRST_BACKOFF_MS = 50;

/**
 * Calls the object of the given name. A call that the runtime marks retryable may already have run, so it is
 * repeated only if `idempotent`, and on a new stub, since an exception leaves a stub broken. An overloaded object
 * never ran the call, which is what a 503 tells clients.
 */
export async function callObject<Target extends Rpc.DurableObjectBranded | undefined, Result>(
  namespace: DurableObjectNamespace<Target>,
  name: string,
  call: (stub: DurableObjectStub<Target>) => PromiseLike<Result>,
  { idempotent }: { idempotent: boolean },
): Promise<Result> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await call(namespace.getByName(name));
    } catch (error) {
      const { retryable, overloaded } = (error ?? {}) as { retryable?: boolean; overloaded?: boolean };
      if (overloaded)
        throw new ApiError(503, "Too many calls at once. Try again.", { headers: { "Retry-After": "1" } });
      if (!retryable || !idempotent || attempt === ATTEMPTS) throw error;
      await scheduler.wait(FIRST_BACKOFF_MS * 2 ** attempt * Math.random());
    }
  }
}
