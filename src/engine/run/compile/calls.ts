import type { Method } from "../../ir/definitions.ts";
import type { Expression, ExpressionOf } from "../../ir/nodes.ts";
import { type ClassType, primitiveOf, type Type } from "../../ir/types.ts";
import { CALL, type Evaluator, Frame, type Target } from "../frame.ts";
import type { Value } from "../values.ts";
import { type Builder, readSlot } from "./builder.ts";
import { compileOperands } from "./expressions.ts";

export interface CallSite {
  method: Method;
  owner: ClassType;
  receiver?: Expression;
  typeArguments: Type[];
  arguments: Expression[];
  viaBase?: boolean;
  at: { line: number };
}

// What a call into the library costs the host, beside the work that the member charges for.
const NATIVE_CALL_STEPS = 3;

const nothing: Evaluator = () => null;

function operandList(operands: Evaluator[]): (frame: Frame) => Value[] {
  const [first, second] = operands;
  if (!first) return () => [];
  if (!second) return (frame) => [first(frame)];
  if (operands.length === 2) return (frame) => [first(frame), second(frame)];
  return (frame) => operands.map((operand) => operand(frame));
}

/** A call that may enter the program's own code is an instruction, so that the interpreter can switch frames. */
function emitCall(builder: Builder, line: number, start: (frame: Frame) => Value | Frame): Evaluator {
  const { interpreter } = builder.vm;
  const slot = builder.newSlot();
  builder.line = line;
  builder.emit((next) => (frame) => {
    const started = start(frame);
    if (!(started instanceof Frame)) {
      frame.slots[slot] = started;
      return next;
    }
    started.resultSlot = slot;
    interpreter.push(started);
    return CALL;
  });
  return readSlot(slot);
}

function callTarget(
  builder: Builder,
  site: CallSite,
  target: Target,
  receiver: Evaluator,
  operands: Evaluator[],
): Evaluator {
  const { vm } = builder;
  const listOperands = operandList(operands);
  const needsReceiver = site.receiver !== undefined && site.method.owner.fullName !== "System.Nullable";
  const start = (frame: Frame): Value | Frame => {
    const self = receiver(frame);
    const values = listOperands(frame);
    return self === null && needsReceiver ? vm.fault("nullReference") : target(self, values);
  };
  if (!site.method.native) return emitCall(builder, site.at.line, start);
  builder.pendingCost += NATIVE_CALL_STEPS;
  return (frame) => vm.interpreter.finish(start(frame));
}

/** Whether the method takes a receiver of this type as a bare value. */
function takesUnboxed(builder: Builder, method: Method, type: Type): boolean {
  const { library } = builder.vm;
  if (type.kind === "nullable") return method.owner.fullName === "System.Nullable";
  return library.language === "CSharp" && library.primitiveOfClass(method.owner) !== undefined;
}

/** A class is initialised before it is first made or called from outside. */
function emitInitialization(builder: Builder, method: Method, owner: ClassType): void {
  if (method.native || method.owner === builder.setting.method.owner) return;
  const initialize = builder.vm.statics.initializerFor(owner);
  if (!initialize) return;
  builder.emitEffect(() => {
    initialize();
    return null;
  });
}

export function compileCall(builder: Builder, site: CallSite): Evaluator {
  const { vm } = builder;
  const { method } = site;
  const owner = builder.resolve(site.owner);
  const typeArguments = site.typeArguments.map((type) => builder.resolve(type));
  if (!site.receiver || method.isStatic) {
    emitInitialization(builder, method, owner);
    const operands = compileOperands(builder, site.arguments);
    const target = vm.linker.link(method, owner, typeArguments);
    return callTarget(builder, { ...site, receiver: undefined }, target, nothing, operands);
  }

  if (method.name === ".ctor") emitInitialization(builder, method, owner);
  const [receiver, ...operands] = compileOperands(builder, [site.receiver, ...site.arguments], true);
  const receiverType = builder.resolve(site.receiver.type);
  const isBare = primitiveOf(receiverType) !== undefined || receiverType.kind === "nullable";
  const staysBare = isBare && takesUnboxed(builder, method, receiverType);
  const isVirtual = (method.isVirtual || method.isAbstract) && !site.viaBase && !staysBare && method.name !== ".ctor";
  const target = isVirtual
    ? vm.linker.linkVirtual(method, owner, typeArguments)
    : vm.linker.link(method, owner, typeArguments);
  const self: Evaluator = isBare && !staysBare ? (frame) => vm.box(receiver!(frame), receiverType) : receiver!;
  return callTarget(builder, site, target, self, operands);
}

export function compileNew(builder: Builder, expression: ExpressionOf<"new">): Evaluator {
  const { vm } = builder;
  const { method } = expression;
  const owner = builder.resolve(expression.type);
  const site = { ...expression, owner, typeArguments: [] };
  emitInitialization(builder, method, owner);
  const operands = compileOperands(builder, expression.arguments);
  const construct = vm.linker.link(method, owner, []);
  if (!method.native) {
    const instance = builder.spill(() => vm.instantiate(owner));
    callTarget(builder, site, construct, instance, operands);
    return instance;
  }
  const fillIn: Target = (_receiver, values) => {
    const instance = vm.instantiate(owner);
    construct(instance, values);
    return instance;
  };
  return callTarget(builder, site, method.owner.isExtendable ? fillIn : construct, nothing, operands);
}

export function compileInvoke(builder: Builder, expression: ExpressionOf<"invoke">): Evaluator {
  const { linker } = builder.vm;
  const [callee, ...operands] = compileOperands(builder, [expression.callee, ...expression.arguments]);
  const listOperands = operandList(operands);
  return emitCall(builder, expression.at.line, (frame) => linker.startInvoke(callee!(frame), listOperands(frame)));
}
