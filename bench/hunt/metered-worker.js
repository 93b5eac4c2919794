export * from "../../src/index.ts";
export { meteredWorker as default } from "../support/metered-worker.js";
