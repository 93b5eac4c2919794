import type { Engine } from "../engine/verdict.ts";

let engine: Engine | undefined;

/**
 * Loaded on first use, so that start-up and Rescue's calls never pay for it. The engine is kept rather than its
 * promise, because workerd cancels a request that waits on a promise made by one that has gone away.
 */
export async function loadEngine(): Promise<Engine> {
  if (engine) return engine;
  const [{ createEngine }, runtime, csharp, java] = await Promise.all([
    import("../engine/index.ts"),
    import("web-tree-sitter/web-tree-sitter.wasm"),
    import("tree-sitter-c-sharp/tree-sitter-c_sharp.wasm"),
    import("tree-sitter-java/tree-sitter-java.wasm"),
  ]);
  const created = await createEngine({ runtime: runtime.default, csharp: csharp.default, java: java.default });
  engine ??= created;
  return engine;
}

/** Lets the isolate's other requests run between two slices of the engine's work. */
export function pause(): Promise<void> {
  return scheduler.wait(0);
}
