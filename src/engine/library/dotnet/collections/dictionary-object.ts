import type { Type } from "../../../ir/types.ts";
import type { Cursor, Runtime } from "../../../run/runtime.ts";
import type { Bool, Instance, Value } from "../../../run/values.ts";
import { defaultEquality } from "../core/equality.ts";
import { badArgument, required } from "../core/errors.ts";
import { collect } from "../core/iteration.ts";
import { Collection, instanceOf } from "../core/objects.ts";
import { containsItem } from "./list-object.ts";
import { type Item, KeyedCollection, type Store } from "./stores.ts";

/** Dictionary, SortedDictionary and SortedList; Hashtable extends it. */
export class DictionaryObject extends KeyedCollection {
  private pairType: Type | undefined;
  private readonly vm: Runtime;

  constructor(vm: Runtime, type: Type, store: Store) {
    super(vm, type, store);
    this.vm = vm;
  }

  override get elementType(): Type {
    const { library } = this.vm;
    this.pairType ??=
      this.type.arguments.length > 0
        ? library.classType("KeyValuePair", ...this.type.arguments)
        : library.classType("DictionaryEntry");
    return this.pairType;
  }

  typeOf(part: keyof Item): Type {
    return this.type.arguments[part === "key" ? 0 : 1] ?? this.vm.library.object;
  }

  open(vm: Runtime): Cursor {
    return this.walk(vm, ({ key, value }) => instanceOf(vm, this.elementType, [key, value]));
  }

  has(key: Value): Bool {
    return this.store.has(required(this.vm, key, "key"));
  }

  find(key: Value): Item | undefined {
    return this.store.find(required(this.vm, key, "key"));
  }

  tryAdd(key: Value, value: Value): boolean {
    const isAdded = this.store.add(required(this.vm, key, "key"), value);
    if (isAdded) this.version++;
    return isAdded;
  }

  insert(key: Value, value: Value): void {
    if (!this.tryAdd(key, value)) badArgument(this.vm, "An item with the same key has already been added.");
  }

  set(key: Value, value: Value): void {
    const item = this.find(key);
    if (item) item.value = value;
    else this.store.add(key, value);
    this.version++;
  }

  delete(key: Value): Item | undefined {
    const item = this.store.remove(required(this.vm, key, "key"));
    if (item) this.version++;
    return item;
  }

  contains(vm: Runtime, pair: Value): Bool {
    const [key, value] = (pair as Instance).fields as [Value, Value];
    const item = this.find(key);
    return item !== undefined && defaultEquality(vm, this.typeOf("value")).equals(item.value, value);
  }

  override remove(vm: Runtime, pair: Value): boolean {
    return vm.decide(this.contains(vm, pair)) && this.delete((pair as Instance).fields[0] as Value) !== undefined;
  }

  override add(_: Runtime, pair: Value): void {
    this.insert(...((pair as Instance).fields as [Value, Value]));
  }
}

/** A dictionary's Keys or Values. */
export class DictionaryView extends Collection {
  private readonly dictionary: DictionaryObject;
  private readonly part: keyof Item;

  constructor(vm: Runtime, dictionary: DictionaryObject, part: keyof Item) {
    super(vm, vm.library.classType("DictionaryView", dictionary.typeOf(part)));
    this.dictionary = dictionary;
    this.part = part;
  }

  get count(): number {
    return this.dictionary.count;
  }

  open(vm: Runtime): Cursor {
    return this.dictionary.walk(vm, (item) => item[this.part]);
  }

  contains(vm: Runtime, item: Value): Bool {
    return this.part === "key"
      ? this.dictionary.has(item)
      : containsItem(vm, collect(vm, this), this.elementType, item);
  }
}
