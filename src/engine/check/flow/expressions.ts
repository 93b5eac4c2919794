import type { Local, Routine } from "../../ir/definitions.ts";
import type { Block, Expression, Place } from "../../ir/nodes.ts";
import { isValueType, PRIMITIVES } from "../../ir/types.ts";
import { childrenOf, walk } from "../../ir/walk.ts";
import { type Branches, join, vacuous } from "./state.ts";
import { Variables, variableOf } from "./variables.ts";

/** Definite assignment within expressions. */
export abstract class ExpressionFlow extends Variables {
  protected readonly localFunctions = new Map<Local, Routine>();

  protected abstract block(block: Block): void;
  protected abstract nestedRoutine(routine: Routine): void;

  protected expression(node: Expression): void {
    switch (node.kind) {
      case "constant":
        return;
      case "local":
        this.read(node.local, node.at);
        return;
      case "field":
        if (variableOf(node)) this.read(node.field, node.at);
        else this.children(node);
        return;
      case "logical":
      case "conditional": {
        const { whenTrue, whenFalse } = this.condition(node);
        this.state = join(whenTrue, whenFalse);
        return;
      }
      case "assign":
        this.partsOf(node.target);
        this.expression(node.value);
        this.store(node.target);
        return;
      case "update":
        this.expression(node.target);
        this.expression(node.value);
        this.store(node.target);
        return;
      case "reference":
        if (node.passing === "out") this.partsOf(node.target);
        else this.expression(node.target);
        return;
      case "call":
      case "invoke":
      case "new":
        this.children(node);
        for (const argument of node.arguments) if (argument.kind === "reference") this.store(argument.target);
        if (node.kind === "invoke" && node.callee.kind === "local") this.storeWritesOf(node.callee.local);
        return;
      case "lambda":
        this.nestedRoutine(node.routine);
        return;
      case "compute":
        this.block(node.body);
        return;
      case "throw":
        this.expression(node.exception);
        this.state = vacuous(this.state);
        return;
      default:
        this.children(node);
    }
  }

  protected condition(node: Expression): Branches {
    if (node.kind === "constant" && typeof node.value === "boolean") {
      const [taken, skipped] = [this.state, vacuous(this.state)];
      return node.value ? { whenTrue: taken, whenFalse: skipped } : { whenTrue: skipped, whenFalse: taken };
    }
    if (node.kind === "unary" && node.operator === "!") {
      const { whenTrue, whenFalse } = this.condition(node.operand);
      return { whenTrue: whenFalse, whenFalse: whenTrue };
    }
    if (node.kind === "logical") {
      const left = this.condition(node.left);
      this.state = node.operator === "&&" ? left.whenTrue : left.whenFalse;
      const right = this.condition(node.right);
      return node.operator === "&&"
        ? { whenTrue: right.whenTrue, whenFalse: join(left.whenFalse, right.whenFalse) }
        : { whenTrue: join(left.whenTrue, right.whenTrue), whenFalse: right.whenFalse };
    }
    if (node.kind === "conditional") {
      const test = this.condition(node.condition);
      this.state = test.whenTrue;
      const first = this.condition(node.whenTrue);
      this.state = test.whenFalse;
      const second = this.condition(node.whenFalse);
      return { whenTrue: join(first.whenTrue, second.whenTrue), whenFalse: join(first.whenFalse, second.whenFalse) };
    }
    if (node.kind === "sequence" && node.type === PRIMITIVES.bool) {
      for (const effect of node.effects) this.expression(effect);
      return this.condition(node.result);
    }
    this.expression(node);
    return { whenTrue: this.state, whenFalse: this.state };
  }

  private children(node: Expression): void {
    // Only `compute` and `lambda` hold statements, and they are handled above.
    for (const child of childrenOf(node)) this.expression(child as Expression);
  }

  /** Evaluates what a place is made of, without reading the place. */
  private partsOf(place: Place): void {
    const root = rootOf(place);
    if (!variableOf(root)) this.children(root);
  }

  private store(place: Place): void {
    const variable = variableOf(rootOf(place));
    if (variable) this.write(variable, place.at);
  }

  /** A call of a local function is taken to set every variable that the function may set. */
  private storeWritesOf(callee: Local): void {
    const body = this.state.unset === 0n ? undefined : this.localFunctions.get(callee)?.body;
    if (!body) return;
    walk(body, (node) => {
      if (node.kind === "assign" || node.kind === "reference") this.store(node.target);
    });
  }
}

/** Setting one field of a struct counts as setting the struct. */
function rootOf(place: Place): Place {
  const receiver = place.kind === "field" ? place.receiver : undefined;
  const isWithinStruct = (receiver?.kind === "local" || receiver?.kind === "field") && isValueType(receiver.type);
  return isWithinStruct ? rootOf(receiver) : place;
}
