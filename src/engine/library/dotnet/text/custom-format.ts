import { type Digits, fractionPart, roundDigits, wholePart } from "./digits.ts";

const TOKEN = /'[^']*'?|"[^"]*"?|\\.?|[eE][+-]?0+|./gs;
const EXPONENT = /^[eE][+-]?0/;

const isPlaceholder = (token: string) => token === "0" || token === "#";

function sectionsOf(format: string): string[][] {
  const sections: string[][] = [[]];
  for (const token of format.match(TOKEN) ?? []) {
    if (token === ";") sections.push([]);
    else sections.at(-1)!.push(token);
  }
  return sections;
}

function measure(tokens: string[]) {
  const exponentAt = tokens.findIndex((token) => EXPONENT.test(token));
  const pointAt = tokens.includes(".") ? tokens.indexOf(".") : tokens.length;
  const before = tokens
    .slice(0, pointAt)
    .filter((token) => isPlaceholder(token) || token === ",")
    .join("")
    .replace(/^,+/, "");
  const whole = before.replaceAll(",", "");
  const fraction = tokens.slice(pointAt).filter(isPlaceholder).join("");
  const scalingCommas = before.length - 1 - Math.max(before.lastIndexOf("0"), before.lastIndexOf("#"));
  const count = (wanted: string) => tokens.filter((token) => token === wanted).length;
  return {
    exponentAt,
    pointAt,
    wholePlaces: whole.length,
    fractionPlaces: fraction.length,
    minWhole: whole.includes("0") ? whole.length - whole.indexOf("0") : 0,
    minFraction: fraction.lastIndexOf("0") + 1,
    isGrouped: /,[0#]/.test(before),
    shift: 2 * count("%") + 3 * count("‰") - 3 * scalingCommas,
  };
}

function literal(token: string): string {
  if (token.startsWith("\\")) return token.slice(1);
  if (token.startsWith("'") || token.startsWith('"')) return token.replaceAll(token[0]!, "");
  return token === "," || token === "." ? "" : token;
}

function exponentText(token: string, exponent: number): string {
  const sign = exponent < 0 ? "-" : token[1] === "+" ? "+" : "";
  return token[0] + sign + String(Math.abs(exponent)).padStart(token.length - token.indexOf("0"), "0");
}

function render(number: Digits, tokens: string[]): { text: string; isZero: boolean } {
  const shape = measure(tokens);
  const point = number.digits === "" ? 0 : number.point + shape.shift;
  const isScientific = shape.exponentAt >= 0;
  const rounded = roundDigits({ ...number, point }, (isScientific ? shape.wholePlaces : point) + shape.fractionPlaces);
  const isZero = rounded.digits === "";
  const shown = isScientific && !isZero ? { ...rounded, point: shape.wholePlaces } : rounded;
  const whole = wholePart(shown).padStart(isScientific ? shape.wholePlaces : shape.minWhole, "0");
  const fraction = fractionPart(shown).padEnd(shape.minFraction, "0");
  let [wholeWritten, fractionWritten, placesLeft] = [0, 0, shape.wholePlaces];
  const wholeUpTo = (end: number) => {
    let text = "";
    while (wholeWritten < end) {
      text += whole[wholeWritten++];
      if (shape.isGrouped && wholeWritten < whole.length && (whole.length - wholeWritten) % 3 === 0) text += ",";
    }
    return text;
  };
  const pieces = tokens.map((token, at) => {
    if (at === shape.exponentAt) return exponentText(token, rounded.point - shown.point);
    if (at === shape.pointAt) return wholeUpTo(whole.length) + (fraction === "" ? "" : ".");
    if (!isPlaceholder(token)) return literal(token);
    return at < shape.pointAt ? wholeUpTo(whole.length - --placesLeft) : (fraction[fractionWritten++] ?? "");
  });
  return { text: pieces.join(""), isZero };
}

/** A picture such as `#,##0.00;(0);zero`. */
export function formatByPicture(number: Digits, format: string): string {
  const [positive, negative = [], zero = []] = sectionsOf(format);
  const hasOwnSign = number.isNegative && negative.length > 0;
  const { text, isZero } = render(number, hasOwnSign ? negative : positive!);
  if (isZero) return render({ ...number, digits: "" }, zero.length > 0 ? zero : positive!).text;
  return number.isNegative && !hasOwnSign ? `-${text}` : text;
}
