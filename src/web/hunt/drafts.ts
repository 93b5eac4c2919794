import { url } from "../shared/api.ts";
import { recall, remember } from "../shared/storage.ts";
import { hunt } from "./session.ts";
import type { Attempt, Language, Level, Source, Translation } from "./types.ts";

const LANGUAGE_KEY = "hunt.language";

/** A level by its path in the API and its challenge. */
export interface Place {
  path: string;
  challengeId: string;
}

const draftKey = ({ challengeId }: Place, language: Language) => `hunt.draft.${challengeId}.${language}`;

export const preferredLanguage = () => recall<Language>(LANGUAGE_KEY) ?? "CSharp";

export function preferLanguage(language: Language): void {
  remember(LANGUAGE_KEY, language);
}

export function saveDraft(place: Place, source: Source): void {
  remember(draftKey(place, source.language), source);
}

export function readProgram(programId: string): Promise<Source> {
  return hunt(url`/api/programs/${programId}`);
}

export async function readStarter({ path }: Place, language: Language): Promise<Source> {
  return readProgram((await hunt<Level>(`${path}?language=${language}`)).programId);
}

/** The player's own work in a language: this browser's draft, or else the last attempt made anywhere. */
export async function readWork(place: Place, language: Language): Promise<Source | undefined> {
  const draft = recall<Source>(draftKey(place, language));
  if (draft) return draft;
  const { items } = await hunt<{ items: Attempt[] }>(
    url`/api/history/${place.challengeId}?count=1&language=${language}`,
  );
  return items[0] && readProgram(items[0].programId);
}

export async function translate(source: Source, language: Language): Promise<Source> {
  const translation = await hunt<Translation>(url`/api/translate?language=${language}`, { body: source });
  if (translation.kind === "Translated") return translation.program;
  const [first] = translation.errors;
  throw new Error(`It could not be translated. Line ${first?.line}: ${first?.errorText}`);
}
