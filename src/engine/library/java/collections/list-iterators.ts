import type { Value } from "../../../run/values.ts";
import { noSuchElement } from "../core/failures.ts";
import { checkVersion, IteratorObject } from "./collection.ts";
import type { ListObject } from "./list.ts";

export class ListIterator extends IteratorObject {
  cursor: number;
  private readonly list: ListObject;
  private last = -1;
  private expected: number;
  /** A deque's iterator never reaches what was added after it began. */
  private unseen: number;

  constructor(list: ListObject, cursor: number, className = "ListIterator") {
    super(list.vm, className);
    this.list = list;
    this.cursor = cursor;
    this.expected = list.version;
    this.unseen = list.size;
  }

  hasNext(): boolean {
    const { traits } = this.list;
    if (traits.isDeque) return this.unseen > 0;
    return traits.isLinked ? this.cursor < this.list.size : this.cursor !== this.list.size;
  }

  next(): Value {
    this.unseen--;
    return this.move(this.cursor, 1);
  }

  previous(): Value {
    return this.move(this.cursor - 1, -1);
  }

  remove(): void {
    if (this.type.definition.name !== "ListIterator") this.list.checkResizable();
    this.list.takeAt(this.checkLast());
    this.restartAt(this.last);
  }

  set(item: Value): void {
    this.list.put(this.checkLast(), item);
  }

  add(item: Value): void {
    checkVersion(this.list, this.expected);
    this.list.addAll([item], this.cursor);
    this.restartAt(this.cursor + 1);
  }

  private move(index: number, step: number): Value {
    const isWithin = index >= 0 && index < this.list.size;
    if (!this.list.traits.isDeque || !isWithin) checkVersion(this.list, this.expected);
    if (!isWithin) noSuchElement(this.vm);
    this.cursor += step;
    this.last = index;
    return this.list.at(index);
  }

  private checkLast(): number {
    if (this.last < 0) this.vm.raise("IllegalStateException");
    checkVersion(this.list, this.expected);
    return this.last;
  }

  private restartAt(cursor: number): void {
    this.cursor = cursor;
    this.last = -1;
    this.expected = this.list.version;
  }
}

export class DescendingIterator extends ListIterator {
  constructor(list: ListObject) {
    super(list, list.size, "CollectionIterator");
  }

  override hasNext(): boolean {
    return this.cursor > 0;
  }

  override next(): Value {
    return this.previous();
  }
}
