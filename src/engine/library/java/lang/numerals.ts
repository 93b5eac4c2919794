/** Runs of numerals that are no digits, as `first-last:value of the first`. -2 stands for any fraction. */
const NUMERALS =
  `b2-b3:2 b9:1 bc-be:-2 9f4-9f8:-2 9f9:16 b72-b77:-2 bf0:10 bf1:100 bf2:1000 c78-c7b:0 c7c-c7e:1 d58-d5e:-2 d70:10
  d71:100 d72:1000 d73-d78:-2 f2a-f33:-2 1369-1372:1 1373:20 1374:30 1375:40 1376:50 1377:60 1378:70 1379:80 137a:90
  137b:100 137c:10000 16ee-16f0:17 17f0-17f9:0 19da:1 2070:0 2074-2079:4 2080-2089:0 2150-215e:-2 215f:1 2160-216b:1
  216c:50 216d:100 216e:500 216f:1000 2170-217b:1 217c:50 217d:100 217e:500 217f:1000 2180:1000 2181:5000 2182:10000
  2185:6 2186:50 2187:50000 2188:100000 2189:0 2460-2473:1 2474-2487:1 2488-249b:1 24ea:0 24eb-24f4:11 24f5-24fe:1
  24ff:0 2776-277f:1 2780-2789:1 278a-2793:1 2cfd:-2 3007:0 3021-3029:1 3038:10 3039:20 303a:30 3192-3195:1
  3220-3229:1 3248:10 3249:20 324a:30 324b:40 324c:50 324d:60 324e:70 324f:80 3251-325f:21 3280-3289:1 32b1-32bf:36
  a6e6-a6ee:1 a6ef:0 a830-a835:-2 f96b:3 f973:10 f978:2 f9b2:0 f9d1:6 f9d3:6 f9fd:10`
    .split(/\s+/)
    .map((run) => {
      const [range, value] = run.split(":");
      const ends = range!.split("-").map((hex) => Number.parseInt(hex, 16));
      return { first: ends[0]!, last: ends.at(-1)!, value: Number(value) };
    });

/** As Character.getNumericValue, for a char that is no digit or Latin letter. */
export function numericValueOf(code: number): number {
  const run = NUMERALS.find(({ first, last }) => first <= code && code <= last);
  if (!run) return -1;
  return run.value < 0 ? run.value : run.value + code - run.first;
}
