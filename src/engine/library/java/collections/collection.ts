import { arrayFrom } from "../../../run/arrays.ts";
import { concat } from "../../../run/text.ts";
import type { Bool, Text, Value } from "../../../run/values.ts";
import { forAll, forSome } from "../../shared/logic.ts";
import { joinTexts } from "../../shared/strings.ts";
import { noSuchElement, refuseChange } from "../core/failures.ts";
import { areEqual, gather, LibraryObject, textOf } from "../core/objects.ts";

/** What iterators watch, to notice a change made behind their backs. */
interface Versioned extends LibraryObject {
  readonly version: number;
}

export function checkVersion(watched: Versioned, expected: number): void {
  if (watched.version !== expected) watched.vm.raise("ConcurrentModificationException");
}

export abstract class IteratorObject extends LibraryObject {
  abstract hasNext(): boolean;
  abstract next(): Value;
  abstract remove(): void;
}

/** Walks one node ahead, as the iterators of Java's maps do. */
export class NodeIterator<Node> extends IteratorObject {
  private readonly owner: Versioned;
  private readonly nodes: Iterator<Node>;
  private readonly show: (node: Node) => Value;
  private readonly discard: (node: Node) => void;
  private upcoming: IteratorResult<Node>;
  private last: Node | undefined;
  private expected: number;

  constructor(owner: Versioned, nodes: Iterator<Node>, show: (node: Node) => Value, discard: (node: Node) => void) {
    super(owner.vm, "CollectionIterator");
    this.owner = owner;
    this.nodes = nodes;
    this.show = show;
    this.discard = discard;
    this.upcoming = nodes.next();
    this.expected = owner.version;
  }

  hasNext(): boolean {
    return !this.upcoming.done;
  }

  next(): Value {
    checkVersion(this.owner, this.expected);
    if (this.upcoming.done) return noSuchElement(this.vm);
    this.last = this.upcoming.value;
    this.upcoming = this.nodes.next();
    return this.show(this.last);
  }

  remove(): void {
    if (this.last === undefined) this.vm.raise("IllegalStateException");
    checkVersion(this.owner, this.expected);
    this.discard(this.last!);
    this.last = undefined;
    this.expected = this.owner.version;
  }
}

/** A collection in terms of its iterator. Subclasses override what they can do better. */
export abstract class CollectionObject extends LibraryObject {
  abstract readonly size: number;
  abstract readonly version: number;
  abstract iterator(): IteratorObject;

  /** As `forEach` and streams walk it: any change on the way is an error, even at the last item. */
  *[Symbol.iterator](): Generator<Value> {
    const { version } = this;
    for (const iterator = this.iterator(); iterator.hasNext(); ) {
      this.vm.charge(1);
      yield iterator.next();
    }
    checkVersion(this, version);
  }

  /** A copy of the items. */
  toItems(): Value[] {
    return gather(this.vm, this);
  }

  /** For work that no order affects. */
  inAnyOrder(): Value[] {
    return this.toItems();
  }

  add(_item: Value): boolean {
    return refuseChange(this.vm);
  }

  addAll(items: readonly Value[]): boolean {
    this.vm.charge(items.length);
    return items.reduce<boolean>((hasChanged, item) => this.add(item) || hasChanged, false);
  }

  contains(wanted: Value): Bool {
    const items = this.inAnyOrder();
    return forSome(this.vm, items.length, (index) => areEqual(this.vm, wanted, items[index]!));
  }

  containsAll(other: CollectionObject): Bool {
    const items = other.inAnyOrder();
    return forAll(this.vm, items.length, (index) => this.contains(items[index]!));
  }

  remove(wanted: Value): boolean {
    return removeFirstFrom(this.iterator(), wanted);
  }

  removeIf(test: (item: Value) => Bool): boolean {
    const { size } = this;
    for (const iterator = this.iterator(); iterator.hasNext(); ) {
      this.vm.charge(1);
      if (this.vm.decide(test(iterator.next()))) iterator.remove();
    }
    return this.size !== size;
  }

  removeAll(other: CollectionObject): boolean {
    return this.removeIf((item) => other.contains(item));
  }

  clear(): void {
    this.removeIf(() => true);
  }

  override toText(): Text {
    const texts = this.toItems().map((item) => (item === this.face ? "(this Collection)" : textOf(this.vm, item)));
    return concat(this.vm, "[", joinTexts(this.vm, texts, ", "), "]");
  }

  override settle(): Value {
    return arrayFrom(this.vm, this.vm.library.object, this.toItems());
  }
}

export function removeFirstFrom(iterator: IteratorObject, wanted: Value): boolean {
  const { vm } = iterator;
  while (iterator.hasNext()) {
    vm.charge(1);
    if (!vm.decide(areEqual(vm, wanted, iterator.next()))) continue;
    iterator.remove();
    return true;
  }
  return false;
}

/** What Queue's members need of a collection. */
export interface QueueLike extends CollectionObject {
  /** These two are called only when it is not empty. */
  first(): Value;
  takeFirst(): Value;
}
