import type { Position } from "../ir/definitions.ts";

/** Something that the other language cannot say with the same behaviour. */
export class Untranslatable extends Error {
  at: Position | undefined;

  constructor(what: string, at?: Position) {
    super(what);
    this.at = at;
  }
}

export function refuse(what: string, at?: Position): never {
  throw new Untranslatable(what, at);
}

/** Gives a refusal that has no position yet this one. */
export function locating<T>(at: Position | undefined, print: () => T): T {
  try {
    return print();
  } catch (error) {
    if (error instanceof Untranslatable) error.at ??= at;
    throw error;
  }
}
