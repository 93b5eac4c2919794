import type { Runtime } from "../../../run/runtime.ts";
import type { Int } from "../../../run/values.ts";
import { reserve } from "../../shared/logic.ts";

const DEFAULT_CAPACITY = 16;
const MAX_CAPACITY = 2 ** 30;
export const DEFAULT_LOAD_FACTOR = 0.75;
/** A bucket this long makes a small table grow. In a larger table Java would make it a tree, which we do not. */
const LONG_BUCKET = 8;
const SMALL_TABLE = 64;
const EMPTY_BUCKETS_PER_STEP = 8;

export interface Hashed {
  keyHash(): Int;
}

/** Places nodes where one of Java's hash tables would. Its only use is the order in which it gives them back. */
export abstract class Buckets<Node extends Hashed> {
  protected readonly vm: Runtime;
  protected readonly loadFactor: number;
  protected table: (Node[] | undefined)[] = [];
  protected size = 0;

  constructor(vm: Runtime, loadFactor: number) {
    this.vm = vm;
    this.loadFactor = loadFactor;
  }

  protected abstract indexOf(hash: Int): Int;
  abstract insert(node: Node, isComputed: boolean): void;
  beforeCompute?(): void;
  beforeCopy?(count: number): void;

  protected bucketOf(node: Node): Node[] {
    this.vm.charge(1);
    const index = this.vm.pin(this.indexOf(node.keyHash()));
    this.table[index] ??= [];
    return this.table[index];
  }

  /** Starts an empty table, and gives the nodes of the old one. */
  protected replaceTable(capacity: number): Node[] {
    const nodes = [...this.nodes()];
    reserve(this.vm, capacity);
    this.table = new Array(capacity).fill(undefined);
    return nodes;
  }

  remove(node: Node): void {
    const bucket = this.bucketOf(node);
    this.vm.charge(bucket.length);
    bucket.splice(bucket.indexOf(node), 1);
    this.size--;
  }

  clear(): void {
    this.vm.charge(Math.ceil(this.table.length / EMPTY_BUCKETS_PER_STEP));
    this.table.fill(undefined);
    this.size = 0;
  }

  *nodes(): Generator<Node> {
    const { table } = this;
    for (let index = 0; index < table.length; index++) {
      const bucket = table[index];
      if (index % EMPTY_BUCKETS_PER_STEP === 0 || bucket) this.vm.charge(1 + (bucket?.length ?? 0));
      if (bucket) yield* [...bucket];
    }
  }
}

const powerOfTwoFor = (count: number): number =>
  Math.min(MAX_CAPACITY, count <= 1 ? 1 : 2 ** (32 - Math.clz32(count - 1)));

export class HashMapBuckets<Node extends Hashed> extends Buckets<Node> {
  /** The size past which it grows; before there is a table, the capacity that was asked for. */
  private threshold: number;

  constructor(vm: Runtime, capacity: number | undefined, loadFactor: number) {
    super(vm, loadFactor);
    this.threshold = capacity === undefined ? 0 : powerOfTwoFor(capacity);
  }

  protected indexOf(hash: Int): Int {
    const { and, xor, shiftRightUnsigned } = this.vm.ops.i32;
    return and(xor(hash, shiftRightUnsigned(hash, 16)), this.table.length - 1);
  }

  insert(node: Node, isComputed: boolean): void {
    if (this.table.length === 0) this.grow();
    const bucket = this.bucketOf(node);
    const length = isComputed ? bucket.unshift(node) + 1 : bucket.push(node);
    if (length > LONG_BUCKET && this.table.length < SMALL_TABLE) this.grow();
    if (++this.size > this.threshold && !isComputed) this.grow();
  }

  override beforeCompute(): void {
    if (this.table.length === 0 || this.size > this.threshold) this.grow();
  }

  override beforeCopy(count: number): void {
    if (count === 0) return;
    const wanted = Math.trunc(Math.fround(Math.fround(count / this.loadFactor) + 1));
    if (this.table.length > 0) while (count > this.threshold) this.grow();
    else if (wanted > this.threshold) this.threshold = powerOfTwoFor(wanted);
  }

  private grow(): void {
    const before = this.table.length;
    const capacity = before * 2 || this.threshold || DEFAULT_CAPACITY;
    this.threshold =
      (before >= DEFAULT_CAPACITY && this.threshold * 2) || Math.trunc(Math.fround(capacity * this.loadFactor));
    for (const node of this.replaceTable(capacity)) this.bucketOf(node).push(node);
  }
}

/** Hashtable is read from its last bucket to its first, so the indices here run backwards. */
export class HashtableBuckets<Node extends Hashed> extends Buckets<Node> {
  private capacity: number;

  constructor(vm: Runtime, capacity: number | undefined, loadFactor: number) {
    super(vm, loadFactor);
    this.capacity = Math.max(1, capacity ?? 11);
  }

  protected indexOf(hash: Int): Int {
    const { and, remainder, subtract } = this.vm.ops.i32;
    return subtract(this.capacity - 1, remainder(and(hash, 0x7fffffff), this.capacity));
  }

  insert(node: Node): void {
    if (this.size++ >= Math.trunc(this.capacity * this.loadFactor)) this.capacity = this.capacity * 2 + 1;
    const moved = this.table.length === this.capacity ? [] : this.replaceTable(this.capacity);
    for (const each of [...moved, node]) this.bucketOf(each).unshift(each);
  }
}
