import { declare } from "../core/declare.ts";
import { aggregateMembers } from "./aggregates.ts";
import { elementMembers } from "./elements.ts";
import { groupingClasses, groupingMembers } from "./grouping.ts";
import { orderedClasses, orderingMembers } from "./ordering.ts";
import { rangeMembers } from "./ranges.ts";
import { streamingMembers } from "./streaming.ts";

export const linqClasses = [
  declare("static class System.Linq.Enumerable", () => ({
    ...rangeMembers(),
    ...streamingMembers(),
    ...elementMembers(),
    ...aggregateMembers(),
    ...orderingMembers(),
    ...groupingMembers(),
  })),
  ...orderedClasses,
  ...groupingClasses,
];
