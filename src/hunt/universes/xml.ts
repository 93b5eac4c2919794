import type { Source } from "../../engine/verdict.ts";
import { isoTime } from "../time.ts";
import { faultAt, type LevelDesign, type UniverseDesign } from "./design.ts";
import type { CodeOutline, LevelOutline, Outline, Value } from "./outline.ts";
import { parseXml, type XmlElement } from "./xml-tree.ts";

const SETTINGS = ["name", "startTime", "endTime", "logoMenuUrl", "logoSplashUrl"] as const;

const GRAMMAR: Record<string, { attributes: readonly string[]; children: string[] }> = {
  universe: { attributes: SETTINGS, children: ["world"] },
  world: { attributes: ["name"], children: ["level"] },
  level: { attributes: ["multiplier"], children: ["description", "hint", "code", "secret"] },
  description: { attributes: [], children: [] },
  hint: { attributes: [], children: [] },
  code: { attributes: ["language"], children: [] },
  secret: { attributes: ["language"], children: [] },
};

/** Nothing unknown is skipped: a misspelt endTime would otherwise leave a contest open. */
function checkGrammar({ name, line, attributes, children, text }: XmlElement): void {
  const allowed = GRAMMAR[name]!;
  for (const attribute of attributes.keys()) {
    if (allowed.attributes.includes(attribute) || attribute.startsWith("xmlns")) continue;
    throw faultAt(
      line,
      `<${name}> has no attribute "${attribute}". It takes ${allowed.attributes.join(", ") || "none"}.`,
    );
  }
  const holds = allowed.children.map((child) => `<${child}>`).join(", ") || "text: write < as &lt;, or use CDATA";
  if (allowed.children.length > 0 && text.trim() !== "")
    throw faultAt(line, `<${name}> holds only ${holds}, not text.`);
  for (const child of children) {
    if (!allowed.children.includes(child.name)) {
      throw faultAt(child.line, `<${child.name}> cannot be in <${name}>, which holds ${holds}.`);
    }
    checkGrammar(child);
  }
}

function attributeOf({ attributes, line }: XmlElement, name: string): Value | undefined {
  const text = attributes.get(name);
  return text === undefined ? undefined : { text, line };
}

const attributeOrEmpty = (element: XmlElement, name: string) =>
  attributeOf(element, name) ?? { text: "", line: element.line };

function outlineCode(code: XmlElement): CodeOutline {
  return { language: attributeOrEmpty(code, "language"), text: code.text, line: code.textLine };
}

function outlineLevel(level: XmlElement): LevelOutline {
  const named = (name: string) => level.children.filter((child) => child.name === name);
  const [description, second] = named("description");
  if (second) throw faultAt(second.line, "This level has a second <description>.");
  return {
    line: level.line,
    description: description?.text ?? "",
    multiplier: attributeOf(level, "multiplier"),
    hints: named("hint"),
    starters: named("code").map(outlineCode),
    secrets: named("secret").map(outlineCode),
  };
}

export function outlineXml(xml: string): Outline {
  const [root, second] = parseXml(xml);
  if (root?.name !== "universe" || second)
    throw faultAt((second ?? root)?.line ?? 1, "The root must be one <universe>.");
  checkGrammar(root);
  return {
    settings: Object.fromEntries(SETTINGS.map((name) => [name, attributeOf(root, name)])),
    worlds: root.children.map((world) => ({
      name: attributeOrEmpty(world, "name"),
      levels: world.children.map(outlineLevel),
    })),
  };
}

const escapeText = (text: string) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

function openTag(name: string, attributes: Record<string, string | null>): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === null ? "" : ` ${key}="${escapeText(value).replaceAll('"', "&quot;")}"`,
  );
  return `<${name}${written.join("")}>`;
}

function writeCode(name: string, { language, text }: Source): string {
  return `${openTag(name, { language })}<![CDATA[\n${text.replaceAll("]]>", "]]]]><![CDATA[>")}]]></${name}>`;
}

function writeLevel({ multiplier, description, hints, starters, secret }: LevelDesign): string[] {
  const parts = [
    `<description>${escapeText(description)}</description>`,
    ...hints.map((hint) => `<hint>${escapeText(hint)}</hint>`),
    ...starters.map((starter) => writeCode("code", starter)),
    writeCode("secret", secret),
  ];
  return [
    `    ${openTag("level", { multiplier: String(multiplier) })}`,
    ...parts.map((part) => `      ${part}`),
    "    </level>",
  ];
}

export function writeXml({ name, startTime, endTime, logoMenuUrl, logoSplashUrl, worlds }: UniverseDesign): string {
  const time = (seconds: number | null) => (seconds === null ? null : isoTime(seconds));
  return [
    '<?xml version="1.0" encoding="utf-8"?>',
    openTag("universe", { name, startTime: time(startTime), endTime: time(endTime), logoMenuUrl, logoSplashUrl }),
    ...worlds.flatMap((world) => [
      `  ${openTag("world", { name: world.name })}`,
      ...world.levels.flatMap(writeLevel),
      "  </world>",
    ]),
    "</universe>\n",
  ].join("\n");
}
