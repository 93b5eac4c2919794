/** Runs a function of a module that is loaded only then, so that other commands start quickly. */
export function lazily<Module>(load: () => Promise<Module>) {
  return (name: keyof Module) =>
    async (...values: unknown[]): Promise<void> => {
      const action = (await load())[name] as (...values: unknown[]) => Promise<void>;
      await action(...values);
    };
}
