import { createHash } from "node:crypto";

const WORD_RANGE = 2 ** 32;

/**
 * A seeded stream of SHA-512 digests. A quicker generator would do for the shapes, but a city's weights are public
 * and must say nothing about the instances drawn from the same seed.
 */
export class Random {
  readonly #seed: string;
  #blocks = 0;
  #block = new DataView<ArrayBufferLike>(new ArrayBuffer(0));
  #offset = 0;

  constructor(...seed: (string | number)[]) {
    this.#seed = JSON.stringify(seed);
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    if (this.#offset === this.#block.byteLength) {
      const bytes = createHash("sha512")
        .update(`${this.#seed}${this.#blocks++}`)
        .digest();
      this.#block = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
      this.#offset = 0;
    }
    this.#offset += 4;
    return this.#block.getUint32(this.#offset - 4) / WORD_RANGE;
  }

  /** Close to a standard normal, by addition alone, which every platform rounds alike. */
  normal(): number {
    return (this.fraction() + this.fraction() + this.fraction() + this.fraction() - 2) * Math.sqrt(3);
  }

  sample<Item>(items: readonly Item[], count: number): Item[] {
    const pool = [...items];
    for (let i = 0; i < count; i++) {
      const j = i + Math.floor(this.fraction() * (pool.length - i));
      [pool[i], pool[j]] = [pool[j]!, pool[i]!];
    }
    return pool.slice(0, count);
  }
}
