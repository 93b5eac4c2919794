/** Parses the class headers and member signatures of library declarations. Names stay unresolved. */

export type WrittenType =
  | { kind: "name"; name: string; arguments: WrittenType[] }
  | { kind: "array"; element: WrittenType; rank: number }
  | { kind: "nullable"; inner: WrittenType }
  | { kind: "tuple"; elements: WrittenType[]; names: (string | null)[] }
  | { kind: "wildcard"; upper?: WrittenType; lower?: WrittenType };

export interface WrittenTypeParameter {
  name: string;
  variance?: "in" | "out";
  bounds: WrittenType[];
}

export interface WrittenParameter {
  name: string;
  type: WrittenType;
  modifiers: Set<string>;
  defaultValue?: string;
}

export interface Header {
  modifiers: Set<string>;
  flavor: string;
  fullName: string;
  typeParameters: WrittenTypeParameter[];
  supertypes: WrittenType[];
}

export interface Signature {
  form: "constructor" | "method" | "property" | "field";
  modifiers: Set<string>;
  name: string;
  type: WrittenType;
  typeParameters: WrittenTypeParameter[];
  parameters: WrittenParameter[];
  accessor?: "get" | "set";
  throws: WrittenType[];
}

const TOKEN = /\.\.\.|-?\w+(?:\.\w+)*|"[^"]*"|'[^']*'|\S/g;
const MODIFIERS = new Set(["static", "const", "readonly", "final", "sealed", "abstract", "virtual", "protected"]);
const PARAMETER_MODIFIERS = new Set(["this", "params", "ref", "out", "in"]);
const WRITTEN_VOID: WrittenType = { kind: "name", name: "void", arguments: [] };

class SignatureReader {
  private readonly text: string;
  private readonly tokens: string[];
  private position = 0;

  constructor(text: string) {
    this.text = text;
    this.tokens = text.match(TOKEN) ?? [];
  }

  private peek(): string {
    return this.tokens[this.position] ?? "";
  }

  private next(): string {
    return this.tokens[this.position++] ?? this.fail("more");
  }

  private accept(token: string): boolean {
    const isNext = this.peek() === token;
    if (isNext) this.position++;
    return isNext;
  }

  private fail(expected: string): never {
    throw new Error(`Library declaration "${this.text}": expected ${expected} at "${this.peek()}"`);
  }

  private expect(token: string): void {
    if (!this.accept(token)) this.fail(token);
  }

  private separated<T>(separator: string, read: () => T): T[] {
    const items = [read()];
    while (this.accept(separator)) items.push(read());
    return items;
  }

  private listUntil<T>(closer: string, read: () => T): T[] {
    const items = this.peek() === closer ? [] : this.separated(",", read);
    this.expect(closer);
    return items;
  }

  private modifiers(known: Set<string>): Set<string> {
    const found = new Set<string>();
    while (known.has(this.peek())) found.add(this.next());
    return found;
  }

  whole<T>(result: T): T {
    return this.position < this.tokens.length ? this.fail("the end") : result;
  }

  type(): WrittenType {
    if (this.accept("?")) {
      if (this.accept("extends")) return { kind: "wildcard", upper: this.type() };
      return this.accept("super") ? { kind: "wildcard", lower: this.type() } : { kind: "wildcard" };
    }
    let type = this.accept("(") ? this.tuple() : this.namedType();
    for (;;) {
      if (this.accept("?")) type = { kind: "nullable", inner: type };
      else if (this.accept("[")) {
        let rank = 1;
        while (this.accept(",")) rank++;
        this.expect("]");
        type = { kind: "array", element: type, rank };
      } else return type;
    }
  }

  private namedType(): WrittenType {
    const name = this.next();
    return { kind: "name", name, arguments: this.accept("<") ? this.listUntil(">", () => this.type()) : [] };
  }

  private tuple(): WrittenType {
    const names: (string | null)[] = [];
    const elements = this.listUntil(")", () => {
      const type = this.type();
      names.push(/^\w/.test(this.peek()) ? this.next() : null);
      return type;
    });
    return { kind: "tuple", elements, names };
  }

  private typeParameters(): WrittenTypeParameter[] {
    if (!this.accept("<")) return [];
    return this.listUntil(">", () => {
      const variance = (["in", "out"] as const).find((word) => this.accept(word));
      const name = this.next();
      return { name, variance, bounds: this.accept("extends") ? this.separated("&", () => this.type()) : [] };
    });
  }

  private parameter(): WrittenParameter {
    const modifiers = this.modifiers(PARAMETER_MODIFIERS);
    let type = this.type();
    if (this.accept("...")) {
      type = { kind: "array", element: type, rank: 1 };
      modifiers.add("params");
    }
    const name = this.next();
    return { name, type, modifiers, defaultValue: this.accept("=") ? this.next() : undefined };
  }

  header(): Header {
    const modifiers = this.modifiers(MODIFIERS);
    const [flavor, fullName] = [this.next(), this.next()];
    const typeParameters = this.typeParameters();
    const supertypes: WrittenType[] = [];
    while (this.accept(":") || this.accept("extends") || this.accept("implements")) {
      supertypes.push(...this.separated(",", () => this.type()));
    }
    return { modifiers, flavor, fullName, typeParameters, supertypes };
  }

  signature(): Signature {
    const modifiers = this.modifiers(MODIFIERS);
    const typeParameters = this.typeParameters();
    const { name, type } = this.typeAndName();
    typeParameters.push(...this.typeParameters());
    const member = { modifiers, name, type, typeParameters, parameters: [], throws: [] };
    if (this.accept("(")) {
      const parameters = this.listUntil(")", () => this.parameter());
      const throws = this.accept("throws") ? this.separated(",", () => this.type()) : [];
      return { ...member, form: name === ".ctor" ? "constructor" : "method", parameters, throws };
    }
    const parameters = this.accept("[") ? this.listUntil("]", () => this.parameter()) : [];
    if (!this.accept("{")) return { ...member, form: "field" };
    const accessor = (["get", "set"] as const).find((word) => this.accept(word)) ?? this.fail("get or set");
    this.expect("}");
    return { ...member, form: "property", name: name === "this" ? "Item" : name, parameters, accessor };
  }

  private typeAndName(): { name: string; type: WrittenType } {
    const conversion = ["implicit", "explicit"].find((word) => this.accept(word));
    if (conversion) {
      this.expect("operator");
      return { name: `operator ${conversion}`, type: this.type() };
    }
    const type = this.type();
    if (this.peek() === "(") return { name: ".ctor", type: WRITTEN_VOID };
    if (!this.accept("operator")) return { name: this.next(), type };
    let symbol = "";
    while (this.peek() !== "(") symbol += this.next();
    return { name: `operator ${symbol}`, type };
  }
}

function parse<T>(text: string, read: (reader: SignatureReader) => T): T {
  const reader = new SignatureReader(text);
  return reader.whole(read(reader));
}

export const parseType = (text: string): WrittenType => parse(text, (reader) => reader.type());
export const parseHeader = (text: string): Header => parse(text, (reader) => reader.header());
export const parseSignature = (text: string): Signature => parse(text, (reader) => reader.signature());
