import type { Position } from "../../ir/definitions.ts";
import type { Stall } from "../parsers.ts";
import { lineStartsOf, positionAt } from "../positions.ts";
import { refuseStray } from "./classes.ts";
import { refuse } from "./faults.ts";
import { MODIFIER_WORDS, PRIMITIVE_WORDS, RESERVED_WORDS, refuseOrphan, refuseStrayMember } from "./keywords.ts";
import { readQuoted } from "./literals.ts";
import { CLOSERS, isName, Outline } from "./outline.ts";
import type { ErrorKey } from "./rules.ts";
import type { Token } from "./tokens.ts";

// Tree-sitter knows where a text stops being Java. The tokens around that place say what javac would call the fault.

const LEGAL_START = /^[\p{L}\w!"$-/:-@[\]^{-~]/u;
const BEGINS_DECLARATION = /^(;|@|import|package|class|interface|enum|record|sealed|non)$/;
const BEGINS_STATEMENT = /^(if|else|for|while|do|return|switch|try|throw|break|continue)$/;
const MEMBER_MODIFIER = /^(public|protected|private|static)$/;
const ENDS_VALUE = /^([\p{L}\p{N}_$"')\]}]|\+\+|--|\.\d)/u;
const VALUE_WORDS = /^(this|super|true|false|null|class|break|continue)$/;
const HAS_EFFECT = /^(([-+*/%&|^]|<<|>>>?)?=|\+\+|--)$/;
const WORD_OPERATORS = new Map([
  ["and", "&&"],
  ["or", "||"],
  ["xor", "^"],
  ["mod", "%"],
]);

const MISTAKEN_PAIRS = new Map([
  ["=>", "Java has no '=>'. Compare with '>=', or begin a lambda's body with '->'."],
  ["=<", "Java writes '<=' for '=<'."],
  ["===", "Java writes '==' for '==='."],
  ["!==", "Java writes '!=' for '!=='."],
  ["<>", "Java writes '!=' for '<>'."],
  ["**", "Java has no '**'; use Math.pow."],
  ["={", "Braces alone make an array only in a declaration; write new int[] {...} here."],
]);

const endsValue = (text: string) => ENDS_VALUE.test(text) && (!RESERVED_WORDS.has(text) || VALUE_WORDS.test(text));

/** Whether the words so far are a type that has more `<` than `>`. */
function hasOpenTypeArguments(words: string[]): boolean {
  const count = (sign: string) => words.filter((word) => word === sign).length;
  return /^[A-Z]/.test(words[0] ?? "") && words[1] === "<" && count("<") > count(">");
}

export class Diagnosis {
  private readonly lineStarts: number[];
  private readonly outline = new Outline();
  private token: Token = this.outline.previous;

  constructor(text: string) {
    this.lineStarts = lineStartsOf(text);
  }

  /** Reports what is wrong with a text that tree-sitter refused. */
  run(tokens: Token[], stall: Stall): never {
    const { outline } = this;
    const names = new Set(stall.names);
    for (const token of tokens) {
      this.token = token;
      this.checkToken();
      if (token.end > stall.offset || (RESERVED_WORDS.has(token.text) && names.has(outline.previous.end)))
        this.explain();
      outline.pass(token);
    }
    const { text, start } = outline.within.bracket;
    const cause = text
      ? `the '${text}' on line ${this.place(start).line} has no '${CLOSERS.get(text)}'`
      : "its last declaration is not complete";
    this.refuse("premature.eof", `The program ends too soon: ${cause}.`);
  }

  /** The whole statements before the fault, with their braces closed. They may hold an earlier fault. */
  wholeStatementsOf(text: string): string {
    const { open } = this.outline;
    const firstOther = open.findIndex(
      ({ bracket, holds }) => holds !== "classes" && (holds === "values" || bracket.text !== "{"),
    );
    const blocks = firstOther < 0 ? open : open.slice(0, firstOther);
    const end = blocks.at(-1)!.clause[0]?.start ?? this.outline.previous.end;
    return `${text.slice(0, end)};${"}".repeat(blocks.length - 1)}`;
  }

  private place(offset: number): Position {
    return positionAt(this.lineStarts, offset);
  }

  private refuse(key: ErrorKey, text: string, token = this.token): never {
    refuse(key, this.place(token.start), text);
  }

  /** javac puts a missing token just after the one before it. */
  private missing(what: string, key: ErrorKey = "expected"): never {
    const { text, start } = this.token;
    const at = this.place(this.outline.previous.end);
    const where = at.line === this.place(start).line ? `before '${text}'` : "at the end of this line";
    refuse(key, at, `${what} is missing ${where}.`);
  }

  /** Faults that tree-sitter may pass over. */
  private checkToken(): void {
    const { text, start } = this.token;
    const { holds, clause, openIfs, isWithinHeader } = this.outline.within;
    const at = this.place(start);
    if (/^["']/.test(text)) readQuoted(text, at);
    if (/^0\d*[89]\d*$/.test(text))
      this.refuse("expected", "A number with a leading 0 is octal, so it cannot hold an 8 or a 9.");
    if (text.startsWith("/*")) this.refuse("unclosed.comment", "This comment has no closing '*/'.");
    if (!LEGAL_START.test(text)) {
      const code = text.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
      this.refuse("illegal.char", `The character '${text}' (U+${code}) has no meaning in Java.`);
    }
    if (holds === "members" && clause.length === 0 && BEGINS_STATEMENT.test(text)) refuseStrayMember(text, at);
    if (holds === "statements" && clause.length === 0) {
      if (text === "else" && (openIfs <= 0 || isWithinHeader)) refuseOrphan(text, at);
      if (MEMBER_MODIFIER.test(text))
        this.refuse("illegal.start.of.expr", `'${text}' cannot stand within a method. Is a '}' missing above?`);
    }
    if (holds !== "classes" || BEGINS_DECLARATION.test(text) || MODIFIER_WORDS.has(text)) return;
    if (clause.every((word) => MODIFIER_WORDS.has(word.text))) refuseStray(text, at);
  }

  private explain(): never {
    const { within, words, previous } = this.outline;
    const { text } = this.token;
    if (/^(if|while|for|switch|catch)$/.test(previous.text)) this.missing(`The '(' after '${previous.text}'`);
    if (/^(try|finally)$/.test(previous.text)) this.missing(`The '{' after '${previous.text}'`);
    if (within.before.text === "foreach")
      this.refuse("dot.class.expected", "Java writes this loop as for (int x : items).");
    if (previous.text === "." && PRIMITIVE_WORDS.has(words.at(-2) ?? "")) {
      this.refuse(
        "expected",
        `${words.at(-2)} is a primitive type with no members. Look in Integer, Character and their kin.`,
      );
    }
    if (/^(\.|new|class|interface|enum)$/.test(previous.text)) this.missing("A name");
    if (within.holds === "classes") this.missing(/^(import|package)$/.test(words[0] ?? "") ? "A ';'" : "A '{'");
    if (within.holds === "members" && !words.includes("=")) this.explainMember();
    if (within.holds === "parameters") this.explainParameter();
    if (within.holds === "statements" && words.length === 0) this.explainStatementStart();
    if (previous.text === "]") this.explainAfterBrackets();
    if (previous.text === "[" && this.isInDeclaration(this.outline.open.at(-2)!.clause)) {
      this.refuse("expected", "A declaration's brackets stay empty, as in int[] a = new int[3].");
    }
    if (previous.text === "[" && PRIMITIVE_WORDS.has(within.before.text))
      this.refuse("expected", "A new array needs 'new' before its type.");
    if (PRIMITIVE_WORDS.has(previous.text)) this.explainAfterType();
    if (hasOpenTypeArguments(words) && /^[\p{L}=;]/u.test(text)) this.missing("A '>'");
    const isPrefix = /^(\+\+|--)$/.test(previous.text) && !endsValue(words.at(-2) ?? "");
    if (words.length > 0 && endsValue(previous.text) && !isPrefix) this.explainAfterValue();
    if (PRIMITIVE_WORDS.has(text)) this.refuseTypeAsValue(text);
    if (previous.text === "," && within.holds !== "values") this.missing("A name");
    const advice = MISTAKEN_PAIRS.get(previous.text + text);
    this.refuse(
      "illegal.start.of.expr",
      advice ?? `A value is needed after '${previous.text}', and '${text}' does not begin one.`,
    );
  }

  private isInDeclaration([first, second]: Token[]): boolean {
    if (!first || !second || this.outline.within.holds === "loopHeader") return false;
    const isAssigned = this.outline.open.some(({ clause }) => clause.some(({ text }) => text === "="));
    return !isAssigned && (PRIMITIVE_WORDS.has(first.text) || (isName(first.text) && isName(second.text)));
  }

  private explainStatementStart(): never {
    const { text, start } = this.token;
    const before = this.outline.closed?.before;
    if (before?.text === "do") this.missing("The 'while' of this 'do'");
    if (before?.text === "try") {
      this.refuse("try.without.catch.finally.or.resource.decls", "A 'try' needs a 'catch' or a 'finally'.", before);
    }
    refuseOrphan(text, this.place(start));
    if (text === "}") this.refuse("illegal.start.of.stmt", "A statement is needed before this '}'.");
    this.refuse("illegal.start.of.expr", `A statement cannot begin with '${text}'.`);
  }

  private explainMember(): never {
    const written = this.outline.words.filter((word) => !MODIFIER_WORDS.has(word));
    if (written.length === 0) refuseStrayMember(this.token.text, this.place(this.token.start));
    if (written.length === 1 || /^[\]>,]$/.test(written.at(-1)!)) this.missing("A name");
    if (written.includes(")")) this.missing("A '{'");
    this.missing("A ';'");
  }

  private explainParameter(): never {
    const { words } = this.outline;
    const written = words.slice(words.lastIndexOf(",") + 1);
    if (written.length === 0)
      this.refuse("illegal.start.of.type", `A parameter begins with its type, not with '${this.token.text}'.`);
    if (written.length === 1 || /^[\]>]$/.test(written.at(-1)!)) this.missing("A parameter's type or name");
    this.missing("A ',' or ')'", "expected3");
  }

  private explainAfterBrackets(): void {
    const { within, words, closed } = this.outline;
    const isEmpty = closed?.clause.length === 0;
    const isCreation = words.includes("new");
    if (isCreation && !isEmpty && this.token.text === "{") {
      this.refuse(
        "illegal.array.creation.both.dimension.and.initialization",
        "Give an array its length or its elements, not both.",
      );
    }
    if (!isEmpty || this.isInDeclaration(within.clause)) return;
    if (isCreation) this.refuse("array.dimension.missing", "A new array needs a length, or elements in braces.");
    if (within.holds === "statements" && words.indexOf("[") === 1) this.refuseIdle();
    this.refuse("dot.class.expected", "These brackets need an index. To use the whole array, leave them out.");
  }

  private explainAfterType(): never {
    const { within, words, previous } = this.outline;
    if (words.length === 1 && within.holds !== "values") this.refuseIdle();
    if (words.at(-2) === "new") this.missing("A '['");
    this.refuseTypeAsValue(previous.text);
  }

  private refuseTypeAsValue(type: string): never {
    this.refuse(
      "dot.class.expected",
      `The type '${type}' stands where a value is needed. A cast is written (${type}) value.`,
    );
  }

  private refuseIdle(): never {
    const { previous } = this.outline;
    this.refuse(
      "not.stmt",
      `This is not a whole statement: '${this.token.text}' cannot follow '${previous.text}'.`,
      previous,
    );
  }

  /** Whether the current statement is so far an expression that does nothing. */
  private isIdle(): boolean {
    const { words } = this.outline;
    const [first = "", second = ""] = words;
    const isDeclaration = isName(second) || (isName(words.at(-1)!) && /^[\]>]$/.test(words.at(-2) ?? ""));
    const isCall =
      words.at(-1) === ")" && words.every((word) => isName(word) || /^[.()[\]]$/.test(word)) && first !== "(";
    return !RESERVED_WORDS.has(first) && !isDeclaration && !isCall && !words.some((word) => HAS_EFFECT.test(word));
  }

  private explainAfterValue(): never {
    const { within, words } = this.outline;
    const { text } = this.token;
    const isHeader = within.holds === "loopHeader";
    const isStatement = within.holds === "statements";
    const meant = WORD_OPERATORS.get(text.toLowerCase());
    if (meant) this.refuse("expected", `Java writes '${meant}' for '${text}'.`);
    if (HAS_EFFECT.test(text) && !this.isInDeclaration(within.clause)) {
      const hint = text === "=" && !isStatement ? " To compare, write '=='." : "";
      this.refuse("unexpected.type", `Only a variable, a field or an array element can be assigned.${hint}`);
    }
    if (isHeader && text === "in") this.refuse("expected", "Java writes ':' for 'in'.");
    if (isHeader && text === ":" && words.length === 1)
      this.refuse("bad.initializer", "This loop's variable needs a type before its name.");
    if ((isHeader ? within.semicolons !== 1 : isStatement) && this.isIdle()) this.refuseIdle();
    if (/^(this|super)$/.test(words.join()) && text === "(") {
      this.refuse("call.must.be.first.stmt.in.ctor", `'${words[0]}(...)' must be a constructor's first statement.`);
    }
    if (isStatement && text === "(" && this.isInDeclaration(within.clause)) {
      this.refuse("expected", "A method cannot be declared within another. Is a '}' missing above?");
    }
    if (/^(case|default)$/.test(words[0]!) && /^(:|->)$/.test(text))
      this.refuse("switch.mixing.case.types", "A switch uses ':' or '->' for every case, not both.");
    if (words[0] === "case") this.missing("A ':' or '->'", "expected2");
    if (words.includes("?") && !words.includes(":")) this.missing("The ':' of this '?'");
    if (words.at(-2) === "new") this.missing("A '(' or '['", "expected2");
    if (isHeader ? within.semicolons < 2 : within.holds !== "values") this.missing("A ';'");
    this.missing(`A '${CLOSERS.get(within.bracket.text)}'`);
  }
}
