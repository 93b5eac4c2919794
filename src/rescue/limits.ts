const MIB = 1024 * 1024;

/** Each is at least ten times what the 2019 course needed. Together they keep every stored row under 2 MB. */
export const LIMITS = {
  nameLength: 200,
  membersLength: 2_000,
  minTokenLength: 8,
  tokenLength: 256,
  idempotencyKeyLength: 255,
  seedLength: 200,

  cityBytes: 8 * MIB,
  vertices: 1_000,
  edges: 60_000,
  weight: 1_000_000_000,
  students: 400,
  bots: 100,
  instancesPerCity: 1_000,
  errorsPerInstance: 100_000,
  errorsPerCity: 1_000_000,
  citiesPerPool: 500,

  rosterBytes: 2 * MIB,
  groupsPerContest: 5_000,
  importBytes: 16 * MIB,
  recordsPerImport: 500,
  pageSize: 1_000,

  batchBytes: 2 * MIB,
  movesPerBatch: 1_000,
  movesPerRescue: 50_000,
  reportsPerRescue: 100_000,
  callsPerSecond: 1_000,
  practiceRescuesKept: 20,
  /** The exact Steiner tree takes time exponential in the bots. */
  botsForBestRoute: 8,
} as const;
