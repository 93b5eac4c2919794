import { RescueGroup as RealGroup } from "../../../src/index.ts";
import { meterD1, meteredWorker, usage } from "../../support/metered-worker.js";

Object.assign(usage, { objectRead: 0, objectWritten: 0 });

/** Adds the rows of the object's own SQLite to the meter. Cloudflare bills a change of alarm as a row written. */
export class RescueGroup extends RealGroup {
  constructor(context, env) {
    super(context, meterD1(env));
    const { storage } = context;
    const exec = storage.sql.exec.bind(storage.sql);
    storage.sql.exec = (...query) => {
      const cursor = exec(...query);
      queueMicrotask(() => {
        usage.objectRead += cursor.rowsRead;
        usage.objectWritten += cursor.rowsWritten;
      });
      return cursor;
    };
    for (const name of ["setAlarm", "deleteAlarm"]) {
      const change = storage[name].bind(storage);
      storage[name] = (...time) => {
        usage.objectWritten++;
        return change(...time);
      };
    }
  }
}

export default meteredWorker;
