import type { Engine, Language, Source } from "../../src/engine/verdict.ts";
import { judge } from "../../test/engine/explore/support.ts";
import { firstErrorsOfMcs } from "./compilers/csharp.ts";
import { javacVerdicts } from "./compilers/javac.ts";
import type { Attempt, Corpus, Measure } from "./corpus.ts";
import { describe, isWin } from "./duels.ts";

type FirstErrors = (texts: string[]) => ({ line: number; code: string } | null)[];

interface Direction {
  name: string;
  from: Language;
  to: Language;
  target: number;
  firstErrors: FirstErrors;
}

function measure(engine: Engine, corpus: Corpus, { name, from, to, target, firstErrors }: Direction): Measure {
  const attempts = corpus.attempts.filter(({ source }) => source.language === from && engine.check(source) === null);
  const disagreements: Measure["disagreements"] = [];
  const translated: { attempt: Attempt; program: Source }[] = [];
  for (const attempt of attempts) {
    const translation = engine.translate(attempt.source, to);
    if (translation.kind === "Translated") translated.push({ attempt, program: translation.program });
    else disagreements.push({ attempt, detail: translation.errors[0]!.errorText });
  }
  const errors = firstErrors(translated.map(({ program }) => program.text));
  for (const [index, { attempt, program }] of translated.entries()) {
    const error = errors[index];
    const duel = error ? undefined : { attempt, verdict: judge(program, attempt.source, engine), milliseconds: 0 };
    if (error) disagreements.push({ attempt, detail: `the real compiler: ${error.code} on line ${error.line}` });
    if (duel && !isWin(duel)) disagreements.push({ attempt, detail: describe(duel) });
  }
  return { name, target, total: attempts.length, passed: attempts.length - disagreements.length, disagreements };
}

export function measureTranslation(engine: Engine, corpus: Corpus): Measure[] {
  return [
    measure(engine, corpus, {
      name: "Java to C#: compiles under mcs and wins against the original",
      from: "Java",
      to: "CSharp",
      target: 0.98,
      firstErrors: firstErrorsOfMcs,
    }),
    measure(engine, corpus, {
      name: "C# to Java: compiles under javac and wins against the original",
      from: "CSharp",
      to: "Java",
      target: 0,
      firstErrors: (texts) =>
        javacVerdicts(texts).map(({ strict }) => strict && { line: strict.line, code: strict.key }),
    }),
  ];
}
