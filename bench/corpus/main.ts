import { Command, Option } from "commander";
import { engine } from "../../test/engine/explore/support.ts";
import { measureAgainstRuntimes, measureVerdicts } from "./accuracy.ts";
import { measureCSharp } from "./compilers/csharp.ts";
import { measureJava } from "./compilers/java.ts";
import { type Measure, readCorpus, sample } from "./corpus.ts";
import { runDuels } from "./duels.ts";
import { measureHeap } from "./heap.ts";
import { isMet, printDisagreements, printLevels, printResults } from "./report.ts";
import { type Limit, measureSpeed } from "./speed.ts";
import { measureTranslation } from "./translation.ts";

const SECTIONS = ["verdicts", "runtimes", "speed", "heap", "compilers", "translation"] as const;
type Section = (typeof SECTIONS)[number];

const command = new Command("npm run bench:corpus --")
  .description("Measures the engine on Code Hunt data release 1. Most sections need mcs, mono, javac and java.")
  .argument("<folder>", "the release's folder, which holds solutions/ and users/")
  .addOption(new Option("--sections <names...>", "what to measure").choices(SECTIONS).default(SECTIONS))
  .option("--sample <count>", "use only this many programs", Number, Infinity)
  .option("--match <pattern>", "use only programs whose path matches this regular expression", "")
  .option("--list <count>", "disagreements to list for each measure", Number, 10)
  .parse();
const options = command.opts<{ sections: Section[]; sample: number; match: string; list: number }>();
const wants = (...sections: Section[]) => sections.some((section) => options.sections.includes(section));

const { secrets, attempts } = readCorpus(command.args[0]!);
const matching = attempts.filter(({ path }) => new RegExp(options.match).test(path));
const corpus = { secrets, attempts: sample(matching, options.sample) };

const duels = wants("verdicts", "runtimes", "speed", "heap") ? runDuels(engine, corpus) : [];
const measures: Measure[] = [
  ...(wants("verdicts") ? measureVerdicts(duels) : []),
  ...(wants("runtimes") ? measureAgainstRuntimes(corpus, duels) : []),
  ...(wants("compilers") ? [...measureCSharp(engine, corpus), ...measureJava(engine, corpus)] : []),
  ...(wants("translation") ? measureTranslation(engine, corpus) : []),
];
const limits: Limit[] = [
  ...(wants("speed") ? measureSpeed(duels) : []),
  ...(wants("heap") ? measureHeap(corpus, duels) : []),
];

printDisagreements(measures, options.list);
if (duels.length > 0) printLevels(duels);
printResults(measures, limits);
process.exitCode = measures.every(isMet) && limits.every((limit) => limit.isMet) ? 0 : 1;
