import type { Value } from "../../../run/values.ts";
import { checkVersion } from "./collection.ts";
import { ListObject, type ListTraits } from "./list.ts";

export class SubList extends ListObject {
  readonly traits: ListTraits;
  private readonly parent: ListObject;
  private readonly offset: number;
  private readonly depth: number;
  private length: number;
  private expected: number;

  constructor(parent: ListObject, start: number, end: number) {
    super(parent.vm, "List");
    this.traits = { ...parent.traits, isBareArray: false };
    this.parent = parent;
    this.offset = start;
    this.length = end - start;
    this.expected = parent.version;
    this.depth = parent instanceof SubList ? parent.depth + 1 : 1;
  }

  get version(): number {
    return this.parent.version;
  }

  get size(): number {
    this.vm.charge(this.depth);
    checkVersion(this, this.expected);
    return this.length;
  }

  at(index: number): Value {
    this.vm.charge(1);
    return this.parent.at(this.offset + index);
  }

  put(index: number, item: Value): void {
    this.vm.charge(1);
    this.parent.put(this.offset + index, item);
  }

  splice(start: number, end: number, items: readonly Value[] = []): void {
    checkVersion(this, this.expected);
    this.parent.splice(this.offset + start, this.offset + end, items);
    this.length += items.length - (end - start);
    this.expected = this.version;
  }
}

export class ReversedList extends ListObject {
  readonly traits: ListTraits;
  private readonly parent: ListObject;

  constructor(parent: ListObject) {
    super(parent.vm, "List");
    this.traits = { ...parent.traits, isBareArray: false };
    this.parent = parent;
  }

  get version(): number {
    return this.parent.version;
  }

  get size(): number {
    this.vm.charge(1);
    return this.parent.size;
  }

  at(index: number): Value {
    return this.parent.at(this.size - 1 - index);
  }

  put(index: number, item: Value): void {
    this.parent.put(this.size - 1 - index, item);
  }

  splice(start: number, end: number, items: readonly Value[] = []): void {
    this.parent.splice(this.size - end, this.size - start, items.toReversed());
  }
}
