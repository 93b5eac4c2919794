import { sameType } from "../../../ir/generics.ts";
import { CHARS_PER_STEP } from "../../../run/costs.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { type Bool, Boxed, Instance, type Int, isText, type Value } from "../../../run/values.ts";
import { type Digest, type Entry, KeyTable } from "../../shared/key-table.ts";
import { reserve } from "../../shared/logic.ts";
import { areEqual, compareNaturally, gather, hashOf, isPositive, libraryType } from "../core/objects.ts";
import { type Buckets, DEFAULT_LOAD_FACTOR, HashMapBuckets, HashtableBuckets } from "./buckets.ts";
import { KeySet, MapEntry, MapObject, type Place } from "./map.ts";

const SLOTS_PER_CHANGE = 4;

const LOOKUP_STEPS = 4;

type Change = (buckets: Buckets<HashEntry>) => void;

/** Strings and boxes cannot change, so they stand for themselves and their hash codes can wait. */
const isImmutable = (key: Value): boolean => key instanceof Boxed || isText(key);

function digestOf(vm: Runtime, key: Value): Digest {
  if (!isImmutable(key)) return hashOf(vm, key);
  vm.charge(LOOKUP_STEPS);
  const content = key instanceof Boxed ? key.value : key;
  if (typeof content === "string") vm.charge(Math.floor(content.length / CHARS_PER_STEP));
  return typeof content === "object" ? undefined : content;
}

export function keyTable<Data>(vm: Runtime): KeyTable<Data> {
  return new KeyTable(vm, { digest: (key) => digestOf(vm, key), equals: (stored, key) => areEqual(vm, key, stored) });
}

class HashEntry extends MapEntry {
  slot: Entry<HashEntry> | undefined;
  private hash: Int | undefined;

  keyHash(): Int {
    this.hash ??= isImmutable(this.key) ? hashOf(this.vm, this.key) : (this.slot!.digest as Int);
    return this.hash;
  }

  /** Where keys cannot be compared, Java goes by their addresses, so any answer is a true one. */
  keyPrecedes({ key: other }: this): boolean {
    const { vm, key } = this;
    if (key === null || other === null || !sameType(vm.typeOf(key), vm.typeOf(other))) return true;
    return !vm.isInstance(key, libraryType(vm, "Comparable")) || !isPositive(vm, compareNaturally(vm, key, other));
  }
}

export interface HashMapOptions {
  capacity?: Int;
  loadFactor?: number;
  /** Without it, the order is HashMap's. */
  order?: "insertion" | "access" | "hashtable";
  rejectsNull?: boolean;
}

/**
 * Lookups go through a table that can compare symbolic keys. Java's buckets matter only to iteration, and placing a key
 * in one pins it, so the changes to them are kept and made only when a program iterates.
 */
export class HashMapObject extends MapObject {
  readonly options: HashMapOptions;
  version = 0;
  private readonly table: KeyTable<HashEntry>;
  private readonly isLinked: boolean;
  private buckets: Buckets<HashEntry> | undefined;
  private readonly pending: Change[] = [];
  private preparedVersion = -1;

  constructor(vm: Runtime, className = "HashMap", options: HashMapOptions = {}) {
    super(vm, className);
    this.options = options;
    this.table = keyTable(vm);
    this.isLinked = options.order === "insertion" || options.order === "access";
  }

  get size(): number {
    return this.table.size;
  }

  locate(key: Value): Place {
    const digest = this.digest(key);
    return this.table.find(key, digest)?.data ?? ((value, isComputed) => this.insert(key, digest, value, isComputed));
  }

  override has(key: Value): Bool {
    return this.table.has(key, this.digest(key));
  }

  override addKey(key: Value): boolean {
    const digest = this.digest(key);
    const isAbsent = !this.vm.decide(this.table.has(key, digest));
    if (isAbsent) this.insert(key, digest, null);
    return isAbsent;
  }

  delete(entry: MapEntry, isByIterator = false): void {
    const node = entry as HashEntry;
    if (!this.table.entries.has(node.slot!)) return;
    this.table.remove(node.slot!);
    this.change((buckets) => buckets.remove(node, isByIterator));
  }

  clear(): void {
    this.table.clear();
    this.change((buckets) => buckets.clear());
  }

  *nodes(): Generator<MapEntry> {
    if (this.isLinked) for (const slot of this.table.entries) yield slot.data;
    else yield* this.presentBuckets().nodes();
  }

  override inVisitingOrder(): Iterable<MapEntry> {
    return this.options.order === "hashtable" ? gather(this.vm, this.presentBuckets().nodes(true)) : this;
  }

  override inAnyOrder(): MapEntry[] {
    reserve(this.vm, this.size);
    return Array.from(this.table.entries, (slot) => slot.data);
  }

  override touch(entry: MapEntry): void {
    if (this.options.order !== "access") return;
    const { entries } = this.table;
    const slot = (entry as HashEntry).slot!;
    if (entries.delete(slot)) entries.add(slot);
    this.version++;
  }

  override beforeCompute(): void {
    if (this.preparedVersion !== this.version) this.defer((buckets) => buckets.beforeCompute?.());
    this.preparedVersion = this.version;
  }

  override beforeCopy(count: number): void {
    this.defer((buckets) => buckets.beforeCopy?.(count));
  }

  override checkValue(value: Value): void {
    if (this.options.rejectsNull) this.vm.nonNull(value);
  }

  private digest(key: Value): Digest {
    this.checkValue(key);
    return digestOf(this.vm, key);
  }

  private presentBuckets(): Buckets<HashEntry> {
    const { order, capacity, loadFactor = DEFAULT_LOAD_FACTOR } = this.options;
    const Layout = order === "hashtable" ? HashtableBuckets : HashMapBuckets;
    this.buckets ??= new Layout<HashEntry>(this.vm, capacity && this.vm.pin(capacity), loadFactor);
    for (const change of this.pending.splice(0)) change(this.buckets);
    return this.buckets;
  }

  private defer(change: Change): void {
    if (this.isLinked) return;
    reserve(this.vm, SLOTS_PER_CHANGE);
    this.pending.push(change);
  }

  private change(ofBuckets: Change): void {
    this.version++;
    this.defer(ofBuckets);
  }

  private insert(key: Value, digest: Digest, value: Value, isComputed = false): void {
    const node = new HashEntry(this.vm, key, value);
    node.slot = this.table.add(key, node, digest);
    this.change((buckets) => buckets.insert(node, isComputed));
    if (this.isLinked && this.face instanceof Instance && !this.face.type.definition.isLibrary) this.evictEldest();
  }

  private evictEldest(): void {
    const { vm } = this;
    const eldest = this.nodes().next().value as MapEntry;
    const verdict = vm.callVirtual(libraryType(vm, "LinkedHashMap"), this.face, "removeEldestEntry", eldest);
    if (vm.decide(verdict as Bool)) this.delete(eldest);
  }
}

export const newHashSet = (vm: Runtime, className = "HashSet", options?: HashMapOptions): KeySet =>
  new KeySet(new HashMapObject(vm, "HashMap", options), className);

/** A set that has room from the start for all that it copies. */
export function hashSetOf(
  vm: Runtime,
  items: readonly Value[],
  className = "HashSet",
  options?: HashMapOptions,
): KeySet {
  const set = newHashSet(vm, className, {
    capacity: Math.max(Math.trunc(items.length / DEFAULT_LOAD_FACTOR) + 1, 16),
    ...options,
  });
  set.addAll(items);
  return set;
}
