import type { Source } from "../../src/engine/verdict.ts";
import { startServer } from "../../test/support/server.ts";
import { readCorpus } from "../corpus/corpus.ts";
import { Session } from "./session.ts";

function constantAnswer({ text }: Source): Source {
  const [, type, parameters] = /static\s+(\S+)\s+Puzzle\s*\(([^)]*)\)/.exec(text)!;
  return {
    language: "CSharp",
    text: `class P { public static ${type} Puzzle(${parameters}) { return default(${type}); } }`,
  };
}

const folder = process.argv[2];
if (!folder) throw new Error("Usage: node bench/hunt/secrets.ts <folder of Code Hunt data release 1>");
const { secrets } = readCorpus(folder);
const server = await startServer();
try {
  const [author, player] = [await Session.signUp(server.url), await Session.signUp(server.url)];
  let passed = 0;
  for (const [name, secret] of secrets) {
    const challengeId = await author.store(secret);
    const [itself, constant] = [
      await player.duel(secret, challengeId),
      await player.duel(constantAnswer(secret), challengeId),
    ];
    const refutation = constant.testCases?.find(({ status }) => status === "Failure");
    if (itself.hasWon && refutation && !constant.hasWon) passed++;
    const against = itself.hasWon ? `won (${itself.confidence})` : `NOT WON (${itself.kind})`;
    console.log(
      `${name}: itself ${against}; a constant ${refutation ? `refuted by ${refutation.values?.[0]}` : "NOT REFUTED"}`,
    );
  }
  console.log(
    `${passed} of ${secrets.size} secrets win against themselves and refute a constant, through HTTP and the Queue.`,
  );
  process.exitCode = passed === secrets.size ? 0 : 1;
} finally {
  await server.stop();
}
