import { z } from "../../platform/router.ts";
import { epochField, idField, languageField, maybe } from "../fields.ts";
import { programSchema } from "../programs/store.ts";

export const explorationSchema = z
  .object({
    programId: maybe(idField),
    program: maybe(programSchema),
    challengeId: maybe(idField).describe("A level's challengeId, or any program's id"),
    challenge: maybe(programSchema),
  })
  .refine((body) => !body.programId !== !body.program, "Send either programId or program")
  .refine((body) => !(body.challengeId && body.challenge), "Send challengeId or challenge, not both")
  .openapi("Exploration");

export type ExplorationRequest = z.infer<typeof explorationSchema>;

const text = z.string();

const testCaseSchema = z
  .object({
    status: z.enum(["Failure", "Inconclusive", "Success"]),
    values: z.array(text).nullable(),
    summary: text,
    anyExceptionOrPathBoundsExceeded: z.boolean(),
    message: text.nullable(),
    code: text.nullable(),
    exception: text.nullable(),
    stackTrace: text.nullable(),
    output: text.nullable().describe("What the player's program wrote to the console"),
  })
  .openapi("TestCase");

const compilerErrorSchema = z
  .object({ errorNumber: text, errorDocumentationUrl: text, errorText: text, line: z.int(), column: z.int() })
  .openapi("CompilerError");

export const compilationErrorSchema = z.object({
  kind: z.literal("CompilationError"),
  documentationUrl: text,
  errors: z.array(compilerErrorSchema),
});

const common = z.object({ id: text, programId: text, challengeId: text.nullable(), isComplete: z.boolean() });

export const statusSchema = z
  .discriminatedUnion("kind", [
    common.extend({ kind: z.enum(["Initializing", "Compiling", "AnalyzingDependencies", "Canceled"]) }),
    common.extend({ kind: z.literal("InternalError"), exception: text }),
    common.extend(compilationErrorSchema.shape),
    common.extend({ kind: z.literal("BadPuzzle"), description: text }),
    common.extend({ kind: z.literal("BadDependency"), referencedTypes: z.array(text) }),
    common.extend({ kind: z.literal("BadCodingDuel"), errors: z.array(text) }),
    common.extend({
      kind: z.literal("TestCases"),
      hasWon: z.boolean(),
      confidence: z.enum(["proved", "tested"]).nullable().describe("Null unless the duel is won"),
      rating: z.int().min(1).max(3).nullable().describe("Null unless the duel is won"),
      names: z.array(text).nullable(),
      testCases: z.array(testCaseSchema),
    }),
  ])
  .openapi("ExplorationStatus");

export const historySchema = z
  .object({
    items: z.array(
      z.object({
        programId: text,
        time: epochField,
        explorationId: text,
        language: languageField,
        hasWon: z.boolean(),
        rating: z.int().describe("0 unless it won"),
      }),
    ),
  })
  .openapi("History");
