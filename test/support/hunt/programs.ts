import type { Source } from "../../../src/engine/verdict.ts";

const USINGS = "using System; using System.Collections.Generic; using System.Linq; using System.Text;";

/** A program around one method, given from its return type on. */
export function csharp(method: string): Source {
  return { language: "CSharp", text: `${USINGS}\npublic class Program {\n  public static ${method}\n}\n` };
}

export function java(method: string): Source {
  return { language: "Java", text: `import java.util.*;\npublic class Program {\n  public static ${method}\n}\n` };
}

/** A C# program from int to int. */
export function returning(expression: string | number): Source {
  return csharp(`int Puzzle(int x) { return ${expression}; }`);
}

/** Returns `x + n` by a way long enough to earn the lowest rating. */
export function longWindedSum(n: number): Source {
  const detours = Array.from({ length: 12 }, (_, i) => `if (y == ${i * 7}) { y = y + ${i + 2}; y = y - ${i + 2}; }`);
  return csharp(`int Puzzle(int x) { int y = x; ${detours.join(" ")} return y + ${n}; }`);
}
