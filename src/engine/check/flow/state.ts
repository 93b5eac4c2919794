/** What is known at one point of a routine. The masks hold one bit for each variable that is followed. */
export interface FlowState {
  readonly isReachable: boolean;
  /** Variables that some path here leaves without a value. */
  readonly unset: bigint;
  /** Variables that some path here gives a value. */
  readonly written: bigint;
}

export interface Branches {
  whenTrue: FlowState;
  whenFalse: FlowState;
}

export const START: FlowState = { isReachable: true, unset: 0n, written: 0n };
export const DEAD: FlowState = { isReachable: false, unset: 0n, written: 0n };

export function join(a: FlowState, b: FlowState): FlowState {
  if (a === b || b === DEAD) return a;
  if (a === DEAD) return b;
  return { isReachable: a.isReachable || b.isReachable, unset: a.unset | b.unset, written: a.written | b.written };
}

/** The side of a constant condition that is never taken: any claim about variables holds there. */
export const vacuous = (state: FlowState): FlowState => (state.isReachable ? START : DEAD);

/** Where a `finally` block that ended in `end` leaves a path that entered it in `state`. */
export function throughFinally(state: FlowState, end: FlowState): FlowState {
  if (!state.isReachable || !end.isReachable) return DEAD;
  return { isReachable: true, unset: state.unset & end.unset, written: state.written | end.written };
}
