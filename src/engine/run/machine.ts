import type { Method, Program } from "../ir/definitions.ts";
import { classType } from "../ir/types.ts";
import { comparesFloats } from "./compile/analysis.ts";
import { Context } from "./context.ts";
import { type Ending, Halt, type Outcome, type RunOptions } from "./outcome.ts";
import { Thrown } from "./runtime.ts";
import { settle } from "./settle.ts";
import type { Value } from "./values.ts";

const isStackOverflow = (error: unknown): boolean =>
  error instanceof RangeError && error.message.includes("call stack");

/** Runs one program's static methods, any number of times. Nothing of one run reaches the next. */
export class Machine {
  /** How often the last run took each edge, up to 255. Branch `b` has edge `2b` for true and `2b + 1` for false. */
  readonly coverage: Uint8Array;
  /** The true edges of empty `if`s, and of the `&&` and `||` within their conditions. */
  readonly hintEdges: number[];
  readonly comparesFloats: boolean;
  private readonly vm: Context;
  private readonly entries = new Map<Method, (operands: Value[]) => Value>();

  constructor(program: Program) {
    this.vm = new Context(program);
    this.comparesFloats = comparesFloats(program);
    this.coverage = this.vm.trace.coverage;
    this.hintEdges = [...this.vm.branches.values()].filter(({ kind }) => kind === "hint").map(({ edge }) => edge);
  }

  run(method: Method, operands: Value[], options: RunOptions): Outcome {
    const { vm } = this;
    vm.start(options);
    try {
      return {
        ending: this.runToEnd(method, operands),
        steps: options.budget.steps - Math.max(0, vm.meter.steps),
        path: vm.trace.path,
        isPathComplete: vm.trace.isComplete,
        isRepeatable: vm.isRepeatable,
        floatSigns: vm.trace.floatSigns,
        output: vm.output ?? "",
      };
    } finally {
      vm.stop();
    }
  }

  private runToEnd(method: Method, operands: Value[]): Ending {
    try {
      return { kind: "returned", value: this.entryFor(method)([...operands]) };
    } catch (error) {
      if (error instanceof Halt) return error.ending;
      // Deep chains of library objects, such as a query built on a query, recurse on the host's stack.
      if (isStackOverflow(error)) return { kind: "exhausted", resource: "depth" };
      if (!(error instanceof Thrown)) throw error;
      return { kind: "threw", exception: error.exception, stack: this.vm.interpreter.stackOf(error.exception) };
    }
  }

  private entryFor(method: Method): (operands: Value[]) => Value {
    let entry = this.entries.get(method);
    if (!entry) {
      const { vm } = this;
      const owner = classType(method.owner);
      const initialize = vm.statics.initializerFor(owner);
      const target = vm.linker.link(method, owner, []);
      entry = (operands) => {
        initialize?.();
        return settle(vm, vm.interpreter.finish(target(null, operands)));
      };
      this.entries.set(method, entry);
    }
    return entry;
  }
}
