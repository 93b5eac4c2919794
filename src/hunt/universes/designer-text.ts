import { faultAt, type UniverseSettings } from "./design.ts";
import type { LevelOutline, Outline, Value } from "./outline.ts";

const SETTINGS = new Map<string, keyof UniverseSettings>([
  ["zone", "name"],
  ["start", "startTime"],
  ["end", "endTime"],
  ["logo-menu", "logoMenuUrl"],
  ["logo-splash", "logoSplashUrl"],
]);
const DIRECTIVES = [...SETTINGS.keys(), "sector", "level", "multiplier", "hint", "code", "secret"];
const C_SHARP_DIRECTIVES = "if elif else endif define undef region endregion pragma nullable line warning error".split(
  " ",
);

interface Section {
  directive: string;
  /** The rest of the directive's line. */
  argument: Value;
  /** The lines up to the next directive. */
  body: string[];
}

function splitSections(text: string): Section[] {
  const sections: Section[] = [{ directive: "", argument: { text: "", line: 0 }, body: [] }];
  text.split("\n").forEach((content, index) => {
    const current = sections.at(-1)!;
    const [, word, rest = ""] = /^\s*#([a-z][a-z-]*)(.*)$/is.exec(content) ?? [];
    const directive = word?.toLowerCase() ?? "";
    const inCode = current.directive === "code" || current.directive === "secret";
    if (DIRECTIVES.includes(directive)) {
      sections.push({ directive, argument: { text: rest.trim(), line: index + 1 }, body: [] });
    } else if (word && !(inCode && C_SHARP_DIRECTIVES.includes(word))) {
      throw faultAt(index + 1, `Unknown directive #${word.slice(0, 30)}. Use #${DIRECTIVES.join(", #")}.`);
    } else {
      current.body.push(content);
    }
  });
  return sections;
}

const isComment = (line: string) => line.trimStart().startsWith("//");

/** The argument of a directive that takes no further lines. */
function oneLine({ argument, body }: Section): Value {
  const stray = body.findIndex((line) => line.trim() !== "" && !isComment(line));
  if (stray < 0) return argument;
  throw faultAt(
    argument.line + 1 + stray,
    "This text belongs to nothing. Expected a directive such as #level, or XML.",
  );
}

function prose({ argument, body }: Section): Value {
  return { ...argument, text: [argument.text, ...body.filter((line) => !isComment(line))].join("\n") };
}

function addToLevel(level: LevelOutline | undefined, section: Section): void {
  const { directive, argument, body } = section;
  if (!level) throw faultAt(argument.line, `#${directive} must follow a #level.`);
  if (directive === "hint") {
    level.hints.push(prose(section));
  } else if (directive === "multiplier") {
    if (level.multiplier) throw faultAt(argument.line, "This level has a second #multiplier.");
    level.multiplier = oneLine(section);
  } else {
    const code = { language: argument, text: body.join("\n"), line: argument.line + 1 };
    (directive === "code" ? level.starters : level.secrets).push(code);
  }
}

/** Reads the plain text of the original service's level designer, with our additions. */
export function outlineDesignerText(text: string): Outline {
  const { settings, worlds }: Outline = { settings: {}, worlds: [] };
  const [preamble, ...sections] = splitSections(text);
  oneLine(preamble!);
  for (const section of sections) {
    const { directive, argument } = section;
    const setting = SETTINGS.get(directive);
    if (setting) {
      if (settings[setting]) throw faultAt(argument.line, `There is a second #${directive}. A file is one universe.`);
      settings[setting] = oneLine(section);
    } else if (directive === "sector") {
      worlds.push({ name: oneLine(section), levels: [] });
    } else if (directive === "level") {
      if (worlds.length === 0) worlds.push({ name: { ...argument, text: "" }, levels: [] });
      const description = prose(section).text;
      worlds.at(-1)!.levels.push({ line: argument.line, description, hints: [], starters: [], secrets: [] });
    } else {
      addToLevel(worlds.at(-1)?.levels.at(-1), section);
    }
  }
  return { settings, worlds };
}
