// Makes random valid expressions, each with the outline that its syntax tree must have.

export function randomExpressions(seed: number) {
  let state = seed;
  function below(count: number) {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return (state >>> 8) % count;
  }
  const pick = (items) => items[below(items.length)];
  const name = () => pick(["a", "b", "c"]);
  const made = (text, outline, level = PRIMARY) => ({ text, outline, level });
  const list = (items) => made(items.map((each) => each.text).join(", "), items.map((each) => each.outline).join(" "));
  const some = (make, least = 1) => list(Array.from({ length: least + below(2) }, make));

  function type(depth) {
    const inner = () => type(depth - 1);
    switch (below(depth > 0 ? 8 : 3)) {
      case 0:
        return made("int", "int");
      case 1:
        return made("A.B", "A.B");
      case 3:
      case 4: {
        const types = some(inner);
        return made(`Gen<${types.text}>`, `Gen<${types.outline}>`);
      }
      case 5: {
        const element = inner();
        return made(`${element.text}[]`, `${element.outline}[]`);
      }
      case 6: {
        const [x, y] = [inner(), inner()];
        return made(pick([`(${x.text}, ${y.text})`, `(${x.text} x, ${y.text} y)`]), `(${x.outline} ${y.outline})`);
      }
      default:
        return made("T", "T");
    }
  }

  function pattern(depth, level = 0) {
    const inner = () => pattern(depth - 1);
    const operator = pick(["or", "and"]);
    switch (below(depth > 0 ? 12 : 6)) {
      case 0:
        return made("null", "null");
      case 1:
        return made("-1", "(- 1)");
      case 2:
        return made("A.B", "(. A B)");
      case 3:
        return made("> 1", "(> 1)");
      case 4:
        return pick([made("int x", "{int x}"), made("T x", "{T x}"), made("Gen<T> x", "{Gen<T> x}")]);
      case 5:
        return pick([made("var x", "{var}"), made("int", "{int}"), made("T", "T"), made("1", "1")]);
      case 6: {
        const negated = pattern(depth - 1, 2);
        return made(`not ${negated.text}`, `(not ${negated.outline})`);
      }
      case 7: {
        const parts = some(() => (below(4) ? inner() : made("_", "_")), 2);
        return below(2)
          ? made(`(${parts.text})`, `{(${parts.outline})}`)
          : made(`T(${parts.text})`, `{T (${parts.outline})}`);
      }
      case 8: {
        const part = inner();
        return below(2)
          ? made(`{ P: ${part.text} }`, `{P:${part.outline}}`)
          : made(`T { P: ${part.text} } x`, `{T P:${part.outline} x}`);
      }
      case 9: {
        const parts = some(inner);
        return made(`[${parts.text}]`, `[${parts.outline}]`);
      }
      default: {
        const own = operator === "or" ? 0 : 1;
        const [x, y] = [pattern(depth - 1, own), pattern(depth - 1, own + 1)];
        const text = `${x.text} ${operator} ${y.text}`;
        return made(own < level ? `(${text})` : text, `(${operator} ${x.outline} ${y.outline})`);
      }
    }
  }

  function operand(depth, level) {
    const { text, outline, level: own } = expression(depth);
    return made(own < level || below(6) === 0 ? `(${text})` : text, outline);
  }
  // A value in parentheses before another is a cast, and `a < b > (c)` is a call; so these avoid them.
  const callee = (depth) => (below(2) ? made("F", "F") : member(depth));
  function member(depth) {
    const target = operand(depth, PRIMARY);
    return made(`${target.text}.M`, `(. ${target.outline} M)`);
  }

  function expression(depth) {
    const inner = (level = 0) => operand(depth - 1, level);
    const leaf = below(4) ? name() : "1";
    const kind = depth > 0 ? below(24) : -1;
    if (kind < 0) return made(leaf, leaf);
    if (kind < 8) {
      const level = below(BINARY.length);
      const operator = pick(BINARY[level]);
      const shift = operator === "??" ? [1, 0] : [operator === ">" || operator === ">>" ? 3 : 0, 1];
      const [x, y] = shift.map((by) => inner(level + 2 + by));
      const right = operator.startsWith(">") && y.text.startsWith("(") ? made(leaf, leaf) : y;
      return made(`${x.text} ${operator} ${right.text}`, `(${operator} ${x.outline} ${right.outline})`, level + 2);
    }
    const [x, y, written] = [inner(), inner(), type(2)];
    const values = some(inner);
    const target = inner(PRIMARY);
    const tight = inner(UNARY);
    const tested = inner(RELATION);
    const generic = some(() => type(1));
    const call = callee(depth - 1);
    switch (kind) {
      case 8: {
        const operator = pick(["-", "!", "~"]);
        return made(`${operator} ${tight.text}`, `(${operator} ${tight.outline})`, UNARY);
      }
      case 9: {
        if (written.text.startsWith("(")) return member(depth - 1);
        const isAmbiguous = /^[-[]/.test(tight.text) && written.text !== "int";
        return made(
          `(${written.text})${isAmbiguous ? `(${tight.text})` : tight.text}`,
          `(cast ${written.outline} ${tight.outline})`,
          UNARY,
        );
      }
      case 10:
        return member(depth - 1);
      case 11:
        return made(`${call.text}(${values.text})`, `(call ${call.outline} ${values.outline})`);
      case 12:
        return made(
          `${call.text}<${generic.text}>(${values.text})`,
          `(call ${call.outline}<${generic.outline}> ${values.outline})`,
        );
      case 13:
        return made(`${target.text}[${values.text}]`, `(index ${target.outline} ${values.outline})`);
      case 14: {
        const condition = inner(2);
        return made(
          `${condition.text} ? ${x.text} : ${y.text}`,
          `(? ${condition.outline} ${x.outline} ${y.outline})`,
          1,
        );
      }
      case 15:
        return made(`a ${pick(["=", "+="])} ${x.text}`, `(= a ${x.outline})`, 0);
      case 16:
        return made(`${pick(["x", "(x)", "(x, y)", "(T x)", "()"])} => ${x.text}`, `(=> ${x.outline})`, 0);
      case 17:
        return made(`F((${x.text}, ${y.text}))`, `(call F (tuple ${x.outline} ${y.outline}))`);
      case 18: {
        const text = pick([`(${values.text})`, ` { ${values.text} }`]);
        return made(`new Gen<${generic.text}>${text}`, `(new Gen<${generic.outline}> ${values.outline})`);
      }
      case 19:
        return made(`new ${written.text}[] { ${values.text} }`, `(newArray ${values.outline})`);
      case 20: {
        const test = pattern(2);
        return made(`${tested.text} is ${test.text}`, `(is ${tested.outline} ${test.outline})`, RELATION - 1);
      }
      case 21: {
        const [test, guard] = [pattern(2), pick([undefined, made("b", "b"), made("a > b", "(> a b)")])];
        const arm = `${test.text}${guard ? ` when ${guard.text}` : ""} => ${x.text}`;
        const outline = `(switch ${tight.outline} ${test.outline} ${guard?.outline ?? ""} ${x.outline} _  ${y.outline})`;
        return made(`${tight.text} switch { ${arm}, _ => ${y.text} }`, outline, UNARY - 1);
      }
      case 22:
        return made(`${target.text}?.M`, `(?. ${target.outline} (. subject M))`, UNARY);
      default:
        return made(`${tested.text} as T`, `(as ${tested.outline})`, RELATION - 1);
    }
  }
  return expression;
}

const BINARY = ["??", "||", "&&", "|", "^", "&", "== !=", "< > <=", "<< >>", "+ -", "* /"].map((level) =>
  level.split(" "),
);
const RELATION = 9;
const UNARY = 14;
const PRIMARY = 15;

const all = (items, outline = outlineOf) => items.map(outline).join(" ");
const values = (items) => all(items.map((item) => item.value));
const typeArgumentsOf = (node) => (node.typeArguments.length > 0 ? `<${all(node.typeArguments, typeOutline)}>` : "");

function typeOutline(type) {
  if (type.kind === "array") return `${typeOutline(type.element)}[]`;
  if (type.kind === "tuple") return `(${all(type.elements, (element) => typeOutline(element.type))})`;
  if (type.kind !== "named") return type.name ?? type.kind;
  return `${type.qualifier ? `${typeOutline(type.qualifier)}.` : ""}${type.name}${typeArgumentsOf(type)}`;
}

function patternOutline(pattern) {
  const { kind, type, positions, properties, variable } = pattern;
  if (kind === "constant") return outlineOf(pattern.value);
  if (kind === "relational") return `(${pattern.operator} ${outlineOf(pattern.value)})`;
  if (kind === "not") return `(not ${patternOutline(pattern.pattern)})`;
  if (kind === "and" || kind === "or") return `(${kind} ${all([pattern.left, pattern.right], patternOutline)})`;
  if (kind === "list") return `[${all(pattern.elements, patternOutline)}]`;
  if (kind !== "object") return kind === "discard" ? "_" : `{${kind}}`;
  const parts = [
    type && typeOutline(type),
    positions && `(${all(positions, patternOutline)})`,
    properties && `P:${patternOutline(properties[0].pattern)}`,
    variable?.name,
  ];
  return `{${parts.filter(Boolean).join(" ")}}`;
}

export function outlineOf(node): string {
  const form = (head, ...parts) =>
    `(${head} ${all(parts, (part) => (typeof part === "string" ? part : outlineOf(part)))})`;
  const arm = ({ pattern, guard, value }) =>
    `${patternOutline(pattern)} ${guard ? outlineOf(guard) : ""} ${outlineOf(value)}`;
  const outlines = {
    literal: () => String(node.literal.value),
    name: () => node.name + typeArgumentsOf(node),
    member: () => form(".", node.target, node.name) + typeArgumentsOf(node),
    parenthesized: () => outlineOf(node.inner),
    unary: () => form(node.operator, node.operand),
    binary: () => form(node.operator, node.left, node.right),
    cast: () => form("cast", typeOutline(node.type), node.operand),
    call: () => form("call", node.callee, values(node.arguments)),
    index: () => form("index", node.target, values(node.arguments)),
    conditional: () => form("?", node.condition, node.whenTrue, node.whenFalse),
    assign: () => form("=", node.target, node.value),
    lambda: () => form("=>", node.body),
    tuple: () => form("tuple", values(node.elements)),
    new: () => form("new", typeOutline(node.type), node.initializer ? all(node.initializer) : values(node.arguments)),
    newArray: () => form("newArray", all(node.initializer)),
    is: () => form("is", node.operand, patternOutline(node.pattern)),
    as: () => form("as", node.operand),
    switch: () => form("switch", node.subject, all(node.arms, arm)),
    optional: () => form("?.", node.target, node.rest),
  };
  return outlines[node.kind]?.() ?? node.kind;
}
