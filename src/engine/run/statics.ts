import type { Field, Method } from "../ir/definitions.ts";
import { substitute, substitutionOf } from "../ir/generics.ts";
import { type ClassType, VOID } from "../ir/types.ts";
import type { Context } from "./context.ts";
import type { Value } from "./values.ts";

/** Gives the slots of some static fields in the present run, initialising them on first use. */
export type StaticHome = () => Value[];

function initializerOf({ definition }: ClassType): Method {
  return {
    name: ".cctor",
    owner: definition,
    isStatic: true,
    access: "private",
    typeParameters: [],
    parameters: [],
    returnType: VOID,
    body: {
      kind: "block",
      statements: definition.staticInitializers ?? [],
      at: definition.at ?? { line: 1, column: 1 },
    },
  };
}

/** Static fields, fresh for each run. */
export class Statics {
  private readonly vm: Context;
  private readonly homes = new Map<string, StaticHome>();
  private readonly values: (Value[] | undefined)[] = [];

  constructor(vm: Context) {
    this.vm = vm;
  }

  reset(): void {
    this.values.fill(undefined);
  }

  locate(field: Field, owner: ClassType): { home: StaticHome; index: number } {
    if (!field.native) return { home: this.homeOfClass(owner), index: owner.definition.fields.indexOf(field) };
    const home = this.home(`${this.vm.linker.keyOf(owner, [])}.${field.name}`, (slots) => {
      slots.push(this.vm.linker.readNativeField(field, owner));
    });
    return { home, index: 0 };
  }

  /** Runs the class's static initialisers unless they have run. Undefined where there are none. */
  initializerFor(owner: ClassType): StaticHome | undefined {
    const { staticInitializers, base } = owner.definition;
    if (staticInitializers?.length) return this.homeOfClass(owner);
    return base && this.vm.library.language === "Java" ? this.initializerFor(base) : undefined;
  }

  private homeOfClass(owner: ClassType): StaticHome {
    const { vm } = this;
    const { base } = owner.definition;
    const initializeBase = base && vm.library.language === "Java" ? this.initializerFor(base) : undefined;
    const initializer = owner.definition.staticInitializers?.length ? initializerOf(owner) : undefined;
    return this.home(vm.linker.keyOf(owner, []), (slots) => {
      for (const { isStatic, type, constant } of owner.definition.fields) {
        slots.push(isStatic ? (constant ?? vm.defaultOf(substitute(type, substitutionOf(owner)))) : null);
      }
      initializeBase?.();
      if (initializer) vm.interpreter.finish(vm.linker.link(initializer, owner, [])(null, []));
    });
  }

  private home(key: string, fill: (slots: Value[]) => void): StaticHome {
    let home = this.homes.get(key);
    if (!home) {
      const index = this.values.push(undefined) - 1;
      const create = (): Value[] => {
        // Stored before it is filled, since initialisers read the fields before them.
        const slots: Value[] = [];
        this.values[index] = slots;
        fill(slots);
        return slots;
      };
      home = () => this.values[index] ?? create();
      this.homes.set(key, home);
    }
    return home;
  }
}
