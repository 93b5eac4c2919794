const DECAY = 0.92;
const RESCALE_AT = 1e100;

/** A heap of SAT variables, those in the most recent conflicts first; ties go to the oldest variable. */
export class ActivityOrder {
  readonly #activity: Float64Array;
  readonly #heap: Int32Array;
  /** Each variable's place in the heap, or -1. */
  readonly #places: Int32Array;
  #size: number;
  #increment = 1;

  constructor(variables: number) {
    this.#activity = new Float64Array(variables);
    this.#heap = new Int32Array(variables);
    for (let variable = 0; variable < variables; variable++) this.#heap[variable] = variable;
    this.#places = this.#heap.slice();
    this.#size = variables;
  }

  bump(variable: number): void {
    this.#activity[variable]! += this.#increment;
    if (this.#places[variable]! >= 0) this.#raise(variable, this.#places[variable]!);
  }

  decay(): void {
    this.#increment /= DECAY;
    if (this.#increment < RESCALE_AT) return;
    for (let variable = 0; variable < this.#activity.length; variable++) this.#activity[variable]! /= RESCALE_AT;
    this.#increment /= RESCALE_AT;
  }

  insert(variable: number): void {
    if (this.#places[variable]! < 0) this.#raise(variable, this.#size++);
  }

  /** Takes out the most active variable. The heap must not be empty. */
  pop(): number {
    const heap = this.#heap;
    const top = heap[0]!;
    const last = heap[--this.#size]!;
    let place = 0;
    for (let child = 1; child < this.#size; child = 2 * place + 1) {
      if (child + 1 < this.#size && this.#precedes(heap[child + 1]!, heap[child]!)) child++;
      if (!this.#precedes(heap[child]!, last)) break;
      this.#put(heap[child]!, place);
      place = child;
    }
    this.#put(last, place);
    this.#places[top] = -1;
    return top;
  }

  #precedes(a: number, b: number): boolean {
    const difference = this.#activity[a]! - this.#activity[b]!;
    return difference > 0 || (difference === 0 && a < b);
  }

  #raise(variable: number, from: number): void {
    let place = from;
    while (place > 0) {
      const parent = (place - 1) >> 1;
      if (!this.#precedes(variable, this.#heap[parent]!)) break;
      this.#put(this.#heap[parent]!, place);
      place = parent;
    }
    this.#put(variable, place);
  }

  #put(variable: number, place: number): void {
    this.#heap[place] = variable;
    this.#places[variable] = place;
  }
}
