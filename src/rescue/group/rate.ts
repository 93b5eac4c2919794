import { LIMITS } from "../limits.ts";

/** Counts calls in each second of the clock. It is lost with the object's memory, which only idleness clears. */
export class CallRate {
  #second = 0;
  #calls = 0;

  admit(now: number): boolean {
    const second = Math.floor(now / 1000);
    this.#calls = second === this.#second ? this.#calls + 1 : 1;
    this.#second = second;
    return this.#calls <= LIMITS.callsPerSecond;
  }
}
