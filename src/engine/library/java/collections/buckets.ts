import type { Runtime } from "../../../run/runtime.ts";
import type { Int } from "../../../run/values.ts";
import { reserve } from "../../shared/logic.ts";
import { BucketTree } from "./bucket-tree.ts";

const DEFAULT_CAPACITY = 16;
const MAX_CAPACITY = 2 ** 30;
export const DEFAULT_LOAD_FACTOR = 0.75;
/** A bucket longer than this makes a small table grow, and in a larger one becomes a tree. */
const LONG_BUCKET = 8;
/** A tree that is split into a part this short becomes a plain bucket again. */
const SHORT_BUCKET = 6;
const SMALL_TABLE = 64;
const EMPTY_BUCKETS_PER_STEP = 8;

interface Hashed {
  keyHash(): Int;
  /** Orders two keys of one hash code. */
  keyPrecedes(other: this): boolean;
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

  remove(node: Node, _isByIterator: boolean): void {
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

  *nodes(isBackwards = false): Generator<Node> {
    const table = isBackwards ? this.table.toReversed() : this.table;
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
  private trees = new Map<Node[], BucketTree<Node>>();

  constructor(vm: Runtime, capacity: number | undefined, loadFactor: number) {
    super(vm, loadFactor);
    this.threshold = capacity === undefined ? 0 : powerOfTwoFor(capacity);
  }

  protected indexOf(hash: Int): Int {
    return this.vm.ops.i32.and(this.spread(hash), this.table.length - 1);
  }

  insert(node: Node, isComputed: boolean): void {
    if (this.table.length === 0) this.grow();
    const bucket = this.bucketOf(node);
    const tree = this.trees.get(bucket);
    if (tree) {
      bucket.splice(bucket.indexOf(tree.add(node)!) + 1, 0, node);
      this.moveRootToFront(bucket, tree);
    } else if ((isComputed ? bucket.unshift(node) + 1 : bucket.push(node)) > LONG_BUCKET) {
      if (this.table.length < SMALL_TABLE) this.grow();
      else this.plantTree(bucket);
    }
    if (++this.size > this.threshold && !isComputed) this.grow();
  }

  override remove(node: Node, isByIterator: boolean): void {
    super.remove(node, isByIterator);
    const bucket = this.bucketOf(node);
    const tree = this.trees.get(bucket);
    if (!tree) return;
    if (bucket.length === 0 || (tree.isSparse && !isByIterator)) {
      this.trees.delete(bucket);
      return;
    }
    tree.remove(node);
    if (!isByIterator) this.moveRootToFront(bucket, tree);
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
    const { trees } = this;
    this.trees = new Map();
    for (const [old, tree] of trees) {
      for (const part of new Set(old.map((node) => this.bucketOf(node)))) {
        if (part.length <= SHORT_BUCKET) continue;
        if (part.length === old.length) this.trees.set(part, tree);
        else this.plantTree(part);
      }
    }
  }

  override clear(): void {
    super.clear();
    this.trees.clear();
  }

  private spread(hash: Int): Int {
    return this.vm.ops.i32.xor(hash, this.vm.ops.i32.shiftRightUnsigned(hash, 16));
  }

  private plantTree(bucket: Node[]): void {
    const tree = new BucketTree<Node>((a, b) => {
      this.vm.charge(2);
      const [left, right] = [a, b].map((node) => this.vm.pin(this.spread(node.keyHash())));
      return left === right ? a.keyPrecedes(b) : left! < right!;
    });
    for (const node of bucket) tree.add(node);
    this.trees.set(bucket, tree);
    this.moveRootToFront(bucket, tree);
  }

  private moveRootToFront(bucket: Node[], tree: BucketTree<Node>): void {
    this.vm.charge(bucket.length);
    bucket.unshift(...bucket.splice(bucket.indexOf(tree.rootItem), 1));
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
