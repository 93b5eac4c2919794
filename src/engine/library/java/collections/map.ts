import { arrayFrom } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { concat } from "../../../run/text.ts";
import type { Bool, Int, Text, Value } from "../../../run/values.ts";
import { forAll } from "../../shared/logic.ts";
import { joinTexts } from "../../shared/strings.ts";
import { libraryStateOf } from "../core/backing.ts";
import { areEqual, gather, hashOf, LibraryObject, textOf } from "../core/objects.ts";
import { CollectionObject, checkVersion, type IteratorObject, NodeIterator } from "./collection.ts";

export class MapEntry extends LibraryObject {
  readonly key: Value;
  value: Value;
  readonly isReadOnly: boolean;

  constructor(vm: Runtime, key: Value, value: Value, isReadOnly = false, className = "Entry") {
    super(vm, className);
    this.key = key;
    this.value = value;
    this.isReadOnly = isReadOnly;
  }

  snapshot(): MapEntry {
    return new MapEntry(this.vm, this.key, this.value, true);
  }

  override toText(): Text {
    return concat(this.vm, textOf(this.vm, this.key), "=", textOf(this.vm, this.value));
  }

  override equals(other: Value): Bool {
    const { vm } = this;
    return (
      other instanceof MapEntry &&
      vm.ops.bool.and(areEqual(vm, this.key, other.key), areEqual(vm, this.value, other.value))
    );
  }

  override hashCode(): Int {
    return this.vm.ops.i32.xor(hashOf(this.vm, this.key), hashOf(this.vm, this.value));
  }

  override settle(): Value {
    return arrayFrom(this.vm, this.vm.library.object, [this.key, this.value]);
  }
}

/** Where a key is, or how to put it in. `isComputed`: by `merge` or a `compute`, which HashMap places differently. */
export type Place = MapEntry | ((value: Value, isComputed?: boolean) => void);

function sumOfHashes(vm: Runtime, items: Iterable<Value>): Int {
  let sum: Int = 0;
  for (const item of items) sum = vm.ops.i32.add(sum, hashOf(vm, item));
  return sum;
}

export abstract class MapObject extends LibraryObject {
  abstract readonly size: number;
  abstract readonly version: number;
  abstract locate(key: Value): Place;
  abstract delete(entry: MapEntry, isByIterator?: boolean): void;
  abstract clear(): void;
  /** It must survive the deletion of the entry before the one that it last gave. */
  abstract nodes(): Iterator<MapEntry>;

  /** Told that an entry was read or written, and that entries are about to be computed or copied in. */
  touch?(entry: MapEntry): void;
  beforeCompute?(): void;
  beforeCopy?(count: number): void;
  checkValue?(value: Value): void;

  find(key: Value): MapEntry | undefined {
    const place = this.locate(key);
    return place instanceof MapEntry ? place : undefined;
  }

  has(key: Value): Bool {
    return this.find(key) !== undefined;
  }

  get(key: Value, otherwise: Value = null): Value {
    const entry = this.find(key);
    if (entry) this.touch?.(entry);
    return entry ? entry.value : otherwise;
  }

  /** Gives the value that was there. */
  put(key: Value, value: Value, isOnlyIfAbsent = false): Value {
    this.checkValue?.(value);
    const place = this.locate(key);
    if (!(place instanceof MapEntry)) {
      place(value);
      return null;
    }
    const old = place.value;
    if (!isOnlyIfAbsent || old === null) place.value = value;
    this.touch?.(place);
    return old;
  }

  addKey(key: Value): boolean {
    const place = this.locate(key);
    if (!(place instanceof MapEntry)) place(null);
    return !(place instanceof MapEntry);
  }

  putAll(other: MapObject): this {
    this.beforeCopy?.(other.size);
    for (const { key, value } of gather(this.vm, other)) this.put(key, value);
    return this;
  }

  take(key: Value): MapEntry | undefined {
    const entry = this.find(key);
    if (entry) this.delete(entry);
    return entry;
  }

  merge(key: Value, value: Value, combine: Value): Value {
    const { vm } = this;
    if (value === null || combine === null) vm.fault("nullReference");
    return this.compute(key, (old) => (old === null ? value : vm.invoke(combine, old, value)));
  }

  compute(key: Value, valueFrom: (old: Value) => Value | undefined): Value {
    this.beforeCompute?.();
    return this.computeAt(this.locate(key), valueFrom);
  }

  /** Sets a key's value from its old one. Null removes it; undefined leaves the map as it is. */
  computeAt(place: Place, valueFrom: (old: Value) => Value | undefined): Value {
    const { version } = this;
    const value = valueFrom(place instanceof MapEntry ? place.value : null);
    checkVersion(this, version);
    if (value === undefined) return null;
    if (!(place instanceof MapEntry)) {
      if (value !== null) place(value, true);
    } else if (value === null) {
      this.delete(place);
    } else {
      place.value = value;
      this.touch?.(place);
    }
    return value;
  }

  iteratorOf(show: (entry: MapEntry) => Value): IteratorObject {
    return new NodeIterator(this, this.nodes(), show, (entry) => this.delete(entry, true));
  }

  *[Symbol.iterator](): Generator<MapEntry> {
    yield* new EntrySet(this) as Iterable<MapEntry>;
  }

  hasEntry({ key, value }: MapEntry): Bool {
    const entry = this.find(key);
    return entry !== undefined && areEqual(this.vm, value, entry.value);
  }

  override toText(): Text {
    const { vm } = this;
    const show = (item: Value) => (item === this.face ? "(this Map)" : textOf(vm, item));
    const texts = gather(vm, this).map(({ key, value }) => concat(vm, show(key), "=", show(value)));
    return concat(vm, "{", joinTexts(vm, texts, ", "), "}");
  }

  override equals(value: Value): Bool {
    const other = libraryStateOf(value);
    if (!(other instanceof MapObject) || other.size !== this.size) return false;
    const entries = this.inAnyOrder();
    return forAll(this.vm, entries.length, (index) => other.hasEntry(entries[index]!));
  }

  override hashCode(): Int {
    return sumOfHashes(this.vm, this.inAnyOrder());
  }

  override settle(): Value {
    return arrayFrom(
      this.vm,
      this.vm.library.object,
      gather(this.vm, this).map((entry) => entry.settle()),
    );
  }

  /** The order of `forEach` and `replaceAll`. */
  inVisitingOrder(): Iterable<MapEntry> {
    return this;
  }

  /** For work that no order affects. Finding a hash table's order would pin its keys. */
  inAnyOrder(): MapEntry[] {
    return gather(this.vm, this);
  }
}

/** A collection that shows one part of each entry of a map. */
abstract class MapView<Backing extends MapObject> extends CollectionObject {
  readonly map: Backing;

  constructor(map: Backing, className: string) {
    super(map.vm, className);
    this.map = map;
  }

  protected abstract show(entry: MapEntry): Value;

  get size(): number {
    return this.map.size;
  }

  get version(): number {
    return this.map.version;
  }

  iterator(): IteratorObject {
    return this.map.iteratorOf((entry) => this.show(entry));
  }

  override inAnyOrder(): Value[] {
    return this.map.inAnyOrder().map((entry) => this.show(entry));
  }

  override clear(): void {
    this.map.clear();
  }
}

export class Values extends MapView<MapObject> {
  constructor(map: MapObject) {
    super(map, "Collection");
  }

  protected show(entry: MapEntry): Value {
    return entry.value;
  }

  override contains(wanted: Value): Bool {
    this.map.checkValue?.(wanted);
    return super.contains(wanted);
  }
}

abstract class SetView<Backing extends MapObject> extends MapView<Backing> {
  override removeAll(other: CollectionObject): boolean {
    if (this.size <= other.size) return super.removeAll(other);
    return other.inAnyOrder().reduce<boolean>((hasChanged, item) => this.remove(item) || hasChanged, false);
  }

  override equals(value: Value): Bool {
    const other = libraryStateOf(value);
    return other instanceof SetView && other.size === this.size && this.containsAll(other);
  }

  override hashCode(): Int {
    return sumOfHashes(this.vm, this.inAnyOrder());
  }
}

export class EntrySet extends SetView<MapObject> {
  private readonly isReadOnly: boolean;

  constructor(map: MapObject, isReadOnly = false) {
    super(map, "Set");
    this.isReadOnly = isReadOnly;
  }

  protected show(entry: MapEntry): Value {
    return this.isReadOnly ? entry.snapshot() : entry;
  }

  override contains(wanted: Value): Bool {
    return wanted instanceof MapEntry && this.map.hasEntry(wanted);
  }
}

/** A map's keys. Every set is one of these, with a map of its own that it may add to. */
export class KeySet<Backing extends MapObject = MapObject> extends SetView<Backing> {
  readonly canAdd: boolean;

  constructor(map: Backing, className: string, canAdd = true) {
    super(map, className);
    this.canAdd = canAdd;
  }

  protected show(entry: MapEntry): Value {
    return entry.key;
  }

  override add(item: Value): boolean {
    return this.canAdd ? this.map.addKey(item) : super.add(item);
  }

  override contains(wanted: Value): Bool {
    return this.map.has(wanted);
  }

  override remove(wanted: Value): boolean {
    return this.map.take(wanted) !== undefined;
  }
}
