import type { Position, Routine } from "../../ir/definitions.ts";
import type { Block, Expression, Label, Statement, StatementOf } from "../../ir/nodes.ts";
import type { Language } from "../../verdict.ts";
import { ExpressionFlow } from "./expressions.ts";
import { type Branches, DEAD, type FlowState, join, START, throughFinally } from "./state.ts";

/** A jump whose target has not been reached yet. */
interface Jump {
  kind: "break" | "continue" | "goto" | "return";
  label?: Label;
  state: FlowState;
  at: Position;
}

/** Reachability and definite assignment over statements. */
export class StatementFlow extends ExpressionFlow {
  private readonly language: Language;
  private jumps: Jump[] = [];
  /** What jumps backwards bring to each label. */
  private readonly backwardStates = new Map<Label, FlowState>();

  constructor(language: Language) {
    super();
    this.language = language;
  }

  /** Leaves the state at the join of every way out of the routine. */
  routine(routine: Routine): void {
    const { body, parameters, returnType } = routine;
    if (!body) return;
    const outs = parameters.filter((parameter) => parameter.passing === "out");
    for (const parameter of outs) this.declare(parameter);
    const [entry, outerJumps] = [this.state, this.jumps];
    do {
      [this.state, this.jumps] = [entry, []];
      this.block(body);
    } while (this.absorbBackwardJumps());

    const mustReturn = returnType.kind !== "void" && returnType.kind !== "error" && !routine.isIterator;
    if (mustReturn && this.state.isReachable) this.faults.set(routine, { kind: "missingReturn", routine });
    const exits = [...this.jumps.filter((jump) => jump.kind === "return"), { state: this.state, at: body.at }];
    for (const local of outs) {
      const exit = exits.find(({ state }) => this.isUnset(local, state));
      if (exit) this.faults.set(local, { kind: "unassignedOut", local, at: exit.at });
    }
    this.land("return", undefined);
    this.jumps = outerJumps;
  }

  statement(node: Statement): void {
    switch (node.kind) {
      case "block":
        this.block(node);
        break;
      case "expression":
        this.expression(node.expression);
        if (node.expression.kind === "throw") this.state = DEAD;
        break;
      case "declare":
        if (!node.value) break;
        this.expression(node.value);
        this.write(node.local, node.at);
        break;
      case "localFunction":
        this.nestedRoutine(node.routine, START);
        break;
      case "if":
        this.ifStatement(node);
        break;
      case "while":
      case "for":
        this.testFirstLoop(node);
        break;
      case "do":
        this.doLoop(node);
        break;
      case "foreach":
        this.expression(node.collection);
        this.loop(node, { whenTrue: this.state, whenFalse: this.state }, []);
        break;
      case "switch":
        this.switchStatement(node);
        break;
      case "break":
      case "continue":
      case "goto":
        this.jump(node.kind, node.label, node.at);
        break;
      case "label":
        this.land("goto", node.label);
        this.state = join(this.state, this.backwardStates.get(node.label) ?? DEAD);
        break;
      case "return":
        if (node.value) this.expression(node.value);
        this.jump("return", undefined, node.at);
        break;
      case "yield":
        this.expression(node.value);
        break;
      case "throw":
        this.expression(node.exception);
        this.state = DEAD;
        break;
      case "try":
        this.tryStatement(node);
        break;
      case "initializeFields":
        break;
    }
  }

  protected block(block: Block): void {
    this.scope(block.statements, () => {
      for (const statement of block.statements) this.statement(statement);
      if (block.label) this.land("break", block.label);
    });
  }

  protected nestedRoutine(routine: Routine, entry = { ...this.state, isReachable: true }): void {
    const outer = this.state;
    this.state = entry;
    this.routine(routine);
    this.state = outer;
  }

  /** Variables start without a value where their scope does, since a jump may pass their declaration. */
  private scope(statements: Statement[], run: () => void): void {
    for (const statement of statements) {
      if (statement.kind === "localFunction") this.localFunctions.set(statement.local, statement.routine);
      else if (isFollowed(statement)) this.declare(statement.local);
    }
    run();
    for (const statement of statements) if (isFollowed(statement)) this.forget(statement.local);
  }

  private jump(kind: Jump["kind"], label: Label | undefined, at: Position): void {
    if (this.state.isReachable) this.jumps.push({ kind, label, state: this.state, at });
    this.state = DEAD;
  }

  private land(kind: Jump["kind"], label: Label | undefined): void {
    for (const jump of this.jumps) {
      if (jump.kind !== kind || jump.label !== label) continue;
      this.state = join(this.state, jump.state);
      jump.state = DEAD;
    }
  }

  /** Whether a backward jump brought news, so that the routine needs another pass. */
  private absorbBackwardJumps(): boolean {
    let isChanged = false;
    for (const { kind, label, state } of this.jumps) {
      if (kind !== "goto" || !label) continue;
      const known = this.backwardStates.get(label) ?? DEAD;
      const joined = join(known, state);
      isChanged ||= joined.isReachable !== known.isReachable || joined.unset !== known.unset;
      this.backwardStates.set(label, joined);
    }
    return isChanged;
  }

  /** As `condition`, but the side that a constant rules out is also unreachable. */
  private decide(condition: Expression | undefined): Branches {
    const value = condition ? condition.kind === "constant" && condition.value : true;
    if (value === true) return { whenTrue: this.state, whenFalse: DEAD };
    if (condition?.kind === "constant") return { whenTrue: DEAD, whenFalse: this.state };
    return this.condition(condition!);
  }

  private ifStatement(node: StatementOf<"if">): void {
    // Java counts both sides of `if (true)` as reachable.
    const test = this.language === "Java" ? this.condition(node.condition) : this.decide(node.condition);
    this.state = test.whenTrue;
    this.block(node.whenTrue);
    const afterTrue = this.state;
    this.state = test.whenFalse;
    if (node.whenFalse) this.block(node.whenFalse);
    this.state = join(afterTrue, this.state);
  }

  private testFirstLoop(node: StatementOf<"while" | "for">): void {
    const [setup, steps] = node.kind === "for" ? [node.setup, node.steps] : [[], []];
    this.scope(setup, () => {
      for (const statement of setup) this.statement(statement);
      this.loop(node, this.decide(node.condition), steps);
    });
  }

  private loop({ label, body }: { label: Label; body: Block }, test: Branches, steps: Expression[]): void {
    this.state = test.whenTrue;
    this.block(body);
    this.land("continue", label);
    for (const step of steps) this.expression(step);
    this.repeat(test.whenTrue);
    const { whenFalse } = test;
    this.state = whenFalse.isReachable ? { ...whenFalse, written: whenFalse.written | this.state.written } : DEAD;
    this.land("break", label);
  }

  private doLoop(node: StatementOf<"do">): void {
    const entry = this.state;
    this.block(node.body);
    this.land("continue", node.label);
    const test = this.decide(node.condition);
    this.state = test.whenTrue;
    this.repeat(entry);
    this.state = test.whenFalse;
    this.land("break", node.label);
  }

  private switchStatement(node: StatementOf<"switch">): void {
    this.expression(node.subject);
    const statements = node.sections.flatMap((section) => section.statements);
    this.scope(statements, () => {
      const entry = this.state;
      let unmatched = entry;
      let previous = DEAD;
      for (const section of node.sections) {
        let matched = previous;
        for (const option of section.cases) {
          this.state = entry;
          const test =
            option.kind === "value" ? undefined : this.decide(option.kind === "test" ? option.condition : undefined);
          if (test && !test.whenFalse.isReachable) unmatched = DEAD;
          matched = join(matched, test?.whenTrue ?? entry);
        }
        this.state = matched;
        for (const statement of section.statements) this.statement(statement);
        if (this.language === "CSharp" && this.state.isReachable) {
          this.faults.set(section, { kind: "fallThrough", section });
        }
        previous = this.state;
      }
      this.state = join(previous, unmatched);
      this.land("break", node.label);
    });
  }

  private tryStatement(node: StatementOf<"try">): void {
    const [entry, firstJump, writtenBefore] = [this.state, this.jumps.length, this.everWritten];
    const interrupted = () => ({ ...entry, written: entry.written | this.everWritten });
    this.everWritten = 0n;
    this.block(node.body);
    const atCatch = interrupted();
    let end = this.state;
    for (const handler of node.catches) {
      this.state = atCatch;
      if (handler.filter) this.state = this.condition(handler.filter).whenTrue;
      this.block(handler.body);
      end = join(end, this.state);
    }
    if (node.finally) {
      const leaving = this.jumps.slice(firstJump);
      this.state = interrupted();
      this.block(node.finally);
      for (const jump of leaving) jump.state = throughFinally(jump.state, this.state);
      end = throughFinally(end, this.state);
    }
    this.state = end;
    this.everWritten |= writtenBefore;
  }
}

function isFollowed(statement: Statement): statement is StatementOf<"declare"> {
  if (statement.kind !== "declare" || statement.local.isTemporary) return false;
  const { type } = statement.local;
  const isEmptyStruct =
    type.kind === "class" &&
    type.definition.flavor === "struct" &&
    !type.definition.isLibrary &&
    type.definition.fields.every((field) => field.isStatic);
  return !isEmptyStruct;
}
