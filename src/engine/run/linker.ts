import type { ClassDefinition, Field, Method } from "../ir/definitions.ts";
import {
  bind,
  NO_SUBSTITUTION,
  type Substitution,
  sameType,
  selfType,
  substitute,
  substitutionOf,
  typeKey,
} from "../ir/generics.ts";
import { asSupertype, findOverride, functionalMethodOf, instanceMethodsOf, supertypesOf } from "../ir/hierarchy.ts";
import { type ClassType, isValueType, type Type } from "../ir/types.ts";
import type { Call, Native } from "../library/library.ts";
import { compileMethod } from "./compile/routines.ts";
import type { Context } from "./context.ts";
import { Closure, type Code, Frame, type Target } from "./frame.ts";
import { Boxed, NativeFunction, type Value } from "./values.ts";

// A generic method that calls itself with a larger type would be compiled without end.
const MAX_SPECIALIZATIONS = 200;
const MAX_TYPE_KEY_LENGTH = 2000;

type NativeBody = (call: Call, ...operands: Value[]) => Value | undefined;

function cached<Key, Item>(cache: Map<Key, Item>, key: Key, create: () => Item): Item {
  if (!cache.has(key)) cache.set(key, create());
  return cache.get(key)!;
}

/** Finds the code behind a method. C# generics are compiled once for each list of type arguments; Java's are erased. */
export class Linker {
  private readonly vm: Context;
  private readonly isErased: boolean;
  private readonly linked = new Map<Method, Map<string, Target>>();
  private readonly overrides = new Map<ClassDefinition, Map<Method, Method | undefined>>();
  private readonly named = new Map<ClassDefinition, Map<string, Map<string, Target>>>();

  constructor(vm: Context) {
    this.vm = vm;
    this.isErased = vm.library.language === "Java";
  }

  keyOf(owner: ClassType, typeArguments: Type[]): string {
    if (this.isErased) return typeKey({ ...owner, arguments: [] });
    const key = [owner, ...typeArguments].map(typeKey).join();
    return key.length > MAX_TYPE_KEY_LENGTH ? this.vm.unsupported("generic types nested this deeply") : key;
  }

  /** That very method, with no dispatch. */
  link(method: Method, owner: ClassType, typeArguments: Type[]): Target {
    const targets = cached(this.linked, method, () => new Map<string, Target>());
    // A library member keeps its Java type arguments, which tell it what type to give its result.
    const key =
      method.native && this.isErased ? [owner, ...typeArguments].map(typeKey).join() : this.keyOf(owner, typeArguments);
    return cached(targets, key, () => {
      const substitution = bind(method.typeParameters, typeArguments, substitutionOf(owner));
      if (method.native) return this.nativeTarget(method, method.native, owner, substitution);
      if (targets.size > MAX_SPECIALIZATIONS) this.vm.unsupported("a generic method used with this many types");
      if (!method.body) return () => this.vm.unsupported(`${owner.definition.name}.${method.name}`);
      let code: Code | undefined;
      return (receiver, operands) => {
        code ??= compileMethod(this.vm, method, this.isErased ? NO_SUBSTITUTION : substitution);
        return new Frame(code, operands, receiver);
      };
    });
  }

  /** The method as its receiver's class has it. */
  linkVirtual(method: Method, owner: ClassType, typeArguments: Type[]): Target {
    let lastType: Type | undefined;
    let lastTarget: Target;
    return (receiver, operands) => {
      const type = this.vm.typeOf(receiver);
      if (!lastType || !sameType(type, lastType)) {
        lastTarget = this.dispatch(this.vm.library.classOf(type), method, owner, typeArguments);
        lastType = type;
      }
      return lastTarget(receiver, operands);
    };
  }

  private dispatch(receiverClass: ClassType, method: Method, declaredOwner: ClassType, typeArguments: Type[]): Target {
    const { definition } = receiverClass;
    const overrides = cached(this.overrides, definition, () => new Map<Method, Method | undefined>());
    const found = cached(overrides, method, () => findOverride(receiverClass, method));
    if (found) {
      const owner = asSupertype(receiverClass, found.owner) ?? declaredOwner;
      const target = this.link(found, owner, typeArguments);
      // A generic library member also stands in for its untyped twin, such as IEnumerator's Current.
      const given = substitute(found.returnType, substitutionOf(owner));
      if (method.returnType.kind !== "class" || isValueType(method.returnType) || !isValueType(given)) return target;
      return (receiver, operands) => this.vm.box(this.vm.interpreter.finish(target(receiver, operands)), given);
    }
    return (receiver, operands) =>
      receiver instanceof Closure || receiver instanceof NativeFunction
        ? this.startInvoke(receiver, operands)
        : this.vm.unsupported(`${method.owner.name}.${method.name} on ${definition.name}`);
  }

  /** The instance method of that name and arity, looked up from `owner` and dispatched. */
  linkByName(owner: ClassType, name: string, arity: number): Target {
    const byName = cached(this.named, owner.definition, () => new Map<string, Map<string, Target>>());
    const byShape = cached(byName, name, () => new Map<string, Target>());
    const isGeneric = owner.arguments.length > 0 && !this.isErased;
    return cached(byShape, isGeneric ? `${arity}${typeKey(owner)}` : `${arity}`, () => {
      for (const supertype of [...supertypesOf(owner), this.vm.library.object]) {
        const method = instanceMethodsOf(supertype.definition).find(
          (candidate) => candidate.name === name && candidate.parameters.length === arity && !candidate.implements,
        );
        if (method) return this.linkVirtual(method, supertype, []);
      }
      return this.vm.unsupported(`${owner.definition.name}.${name}`);
    });
  }

  startInvoke(callee: Value, operands: Value[]): Value | Frame {
    if (callee instanceof Closure) return callee.frameFor(operands);
    if (callee instanceof NativeFunction) return callee.run(...operands) ?? null;
    const type = this.vm.library.classOf(this.vm.typeOf(this.vm.nonNull(callee)));
    for (const supertype of supertypesOf(selfType(type.definition))) {
      const method = supertype.definition.isLibrary ? functionalMethodOf(supertype.definition) : undefined;
      if (method?.parameters.length === operands.length) {
        return this.linkByName(supertype, method.name, operands.length)(callee, operands);
      }
    }
    return this.vm.fault("invalidCast");
  }

  readNativeField(field: Field, owner: ClassType): Value {
    const substitution = substitutionOf(owner);
    const call = this.callFor(owner, substitute(field.type, substitution), [], substitution);
    return (field.native as NativeBody)(call) ?? null;
  }

  private callFor(owner: ClassType, returnType: Type, parameterTypes: Type[], substitution: Substitution): Call {
    const { vm } = this;
    const byName = new Map([...substitution].map(([parameter, type]) => [parameter.name, type]));
    return { vm, owner, returnType, parameterTypes, typeArgument: (name) => byName.get(name) ?? vm.library.object };
  }

  private nativeTarget(method: Method, native: Native, owner: ClassType, substitution: Substitution): Target {
    const body = native as NativeBody;
    const isConstructor = method.name === ".ctor";
    const returnType = isConstructor ? owner : substitute(method.returnType, substitution);
    const parameterTypes = method.parameters.map(({ type }) => substitute(type, substitution));
    const call = this.callFor(owner, returnType, parameterTypes, substitution);
    if (method.isStatic || (isConstructor && !method.owner.isExtendable)) {
      return (_receiver, operands) => body(call, ...operands) ?? null;
    }
    if (!this.isErased && this.vm.library.primitiveOfClass(method.owner)) {
      return (receiver, operands) =>
        body(call, receiver instanceof Boxed ? receiver.value : receiver, ...operands) ?? null;
    }
    return (receiver, operands) => body(call, receiver, ...operands) ?? null;
  }
}
