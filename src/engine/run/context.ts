import { isSubtype } from "../ir/assignability.ts";
import type { Field, Program } from "../ir/definitions.ts";
import { type ClassType, PRIMITIVES, type PrimitiveName, primitiveOf, type Type } from "../ir/types.ts";
import type { Library } from "../library/library.ts";
import type { Terms } from "../solver/terms.ts";
import { type BranchTable, numberBranches } from "./branches.ts";
import { converter } from "./casts.ts";
import { mutatesStructs } from "./compile/analysis.ts";
import { Interpreter } from "./interpreter.ts";
import { Linker } from "./linker.ts";
import { Meter } from "./meter.ts";
import { defaultOf, instantiate } from "./objects.ts";
import { convertNumber } from "./operators/conversions.ts";
import type { OperatorHost } from "./operators/host.ts";
import { createOperations } from "./operators/index.ts";
import { Halt, type RunOptions } from "./outcome.ts";
import { type Fault, type Operations, type Runtime, type ScalarOf, Thrown } from "./runtime.ts";
import { Statics } from "./statics.ts";
import { peekText } from "./text.ts";
import { Trace } from "./trace.ts";
import {
  type Bool,
  Boxed,
  type Concrete,
  HeapObject,
  type Instance,
  isText,
  type Scalar,
  type Symbolic,
  type Text,
  type Value,
} from "./values.ts";

const MAX_OUTPUT_LENGTH = 4096;
const BOX_BYTES = 24;
// What throwing costs the host, in steps of the machine.
const THROW_STEPS = 400;

/** The parts of one program's machine, and the services that compiled code and the library get from them. */
export class Context implements Runtime {
  readonly library: Library;
  readonly ops: Operations;
  readonly meter = new Meter();
  readonly interpreter = new Interpreter(this.meter);
  readonly branches: BranchTable;
  readonly trace: Trace;
  readonly linker: Linker;
  readonly statics: Statics;
  /** Where no struct is ever changed, sharing one cannot be told from copying it. */
  readonly copiesStructs: boolean;
  terms: Terms | undefined = undefined;
  /** Undefined unless the run keeps its output. */
  output: string | undefined = undefined;
  isRepeatable = true;
  private readonly host: OperatorHost;
  private readonly identities = new Map<object, number>();

  constructor(program: Program) {
    this.library = program.library;
    this.branches = numberBranches(program);
    this.copiesStructs = mutatesStructs(program);
    const trace = new Trace(this.branches.size, this.interpreter);
    this.trace = trace;
    this.host = {
      language: program.library.language,
      get terms() {
        return trace.terms;
      },
      check: (condition) => trace.decide(condition, "check"),
      pin: (value) => trace.pin(value),
      fault: (fault) => this.fault(fault),
    };
    this.ops = createOperations(this.host);
    this.linker = new Linker(this);
    this.statics = new Statics(this);
  }

  start({ budget, symbolic, keepOutput }: RunOptions): void {
    this.meter.reset(budget);
    this.trace.start(symbolic);
    this.terms = symbolic?.terms;
    this.output = keepOutput ? "" : undefined;
    this.isRepeatable = true;
  }

  /** Drops all that the run made. */
  stop(): void {
    this.interpreter.reset();
    this.trace.stop();
    this.statics.reset();
    this.terms = undefined;
    if (this.identities.size > 0) this.identities.clear();
  }

  decide(condition: Bool): boolean {
    return typeof condition === "boolean" ? condition : this.trace.decide(condition, "library");
  }

  pin<T extends Concrete>(value: T | Symbolic<T>): T {
    return this.trace.pin(value);
  }

  convert<To extends PrimitiveName>(value: Scalar, from: PrimitiveName, to: To, checked = false): ScalarOf<To> {
    return convertNumber(this.host, value, from, to, checked) as ScalarOf<To>;
  }

  charge(steps: number): void {
    this.meter.charge(steps);
  }

  allocate(bytes: number): void {
    this.meter.allocate(bytes);
  }

  throwException(exception: Value): never {
    this.meter.charge(THROW_STEPS);
    throw new Thrown(this.nonNull(exception) as Instance);
  }

  raise(exceptionClass: string, message: Text | null = null): never {
    return this.throwException(this.library.createException(this, this.library.classType(exceptionClass), message));
  }

  fault(fault: Fault): never {
    return this.raise(...this.library.faults[fault]);
  }

  nonNull<T>(value: T | null): T {
    return value === null ? this.fault("nullReference") : value;
  }

  assume(condition: Bool): void {
    if (this.trace.decide(condition, "assume")) return;
    throw new Halt({ kind: "assumptionFailed", stack: this.interpreter.stack() });
  }

  unsupported(what: string): never {
    throw new Halt({ kind: "unsupported", what });
  }

  write(text: Text): void {
    if (this.output === undefined || this.output.length >= MAX_OUTPUT_LENGTH) return;
    this.output = (this.output + peekText(text)).slice(0, MAX_OUTPUT_LENGTH);
  }

  markUnrepeatable(): void {
    this.isRepeatable = false;
  }

  invoke(callee: Value, ...operands: Value[]): Value {
    this.meter.charge(2);
    return this.interpreter.finish(this.linker.startInvoke(callee, operands));
  }

  callMethod(receiver: Value, name: string, ...operands: Value[]): Value {
    return this.callVirtual(this.library.classOf(this.typeOf(this.nonNull(receiver))), receiver, name, ...operands);
  }

  callVirtual(owner: ClassType, receiver: Value, name: string, ...operands: Value[]): Value {
    this.meter.charge(4);
    const target = this.linker.linkByName(owner, name, operands.length);
    return this.interpreter.finish(target(this.nonNull(receiver), operands));
  }

  readStatic(owner: ClassType, field: Field): Value {
    const { home, index } = this.statics.locate(field, owner);
    return home()[index] as Value;
  }

  typeOf(value: Value): Type {
    if (value instanceof HeapObject) return value.type;
    if (isText(value)) return this.library.string;
    throw new Error("A value that is no object was asked for its run-time type");
  }

  isInstance(value: Value, type: Type): boolean {
    return value !== null && isSubtype(this.typeOf(value), type.kind === "nullable" ? type.inner : type, this.library);
  }

  cast(value: Value, from: Type, to: Type): Value {
    const convert = converter(this, from, to);
    return convert ? convert(value) : value;
  }

  box(value: Value, type: Type): Value {
    const held = type.kind === "nullable" ? type.inner : type;
    if (value === null || !primitiveOf(held)) return value;
    this.meter.allocate(BOX_BYTES);
    return new Boxed(held.kind === "primitive" ? PRIMITIVES[held.name] : held, value as Scalar);
  }

  defaultOf(type: Type): Value {
    return defaultOf(this.meter, type);
  }

  instantiate(type: ClassType): Instance {
    return instantiate(this.meter, type);
  }

  identityHash(value: object): number {
    if (!this.identities.has(value)) {
      this.meter.allocate(BOX_BYTES);
      this.identities.set(value, Math.imul(this.identities.size + 1, 0x9e3779b1) >>> 1);
    }
    return this.identities.get(value)!;
  }
}
