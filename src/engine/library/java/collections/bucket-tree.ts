type Side = 0 | 1;

interface Branch<Item> {
  item: Item;
  parent: Branch<Item> | undefined;
  children: [Branch<Item> | undefined, Branch<Item> | undefined];
  isRed: boolean;
}

const opposite = (side: Side) => (1 - side) as Side;
const sideOf = <Item>(branch: Branch<Item>): Side => (branch.parent!.children[0] === branch ? 0 : 1);

/**
 * The red-black tree that HashMap builds over a long bucket. Nothing is looked up in it: it is here because its shape
 * decides where in the bucket each item goes, and so the order of iteration.
 */
export class BucketTree<Item> {
  private readonly precedes: (a: Item, b: Item) => boolean;
  private readonly branches = new Map<Item, Branch<Item>>();
  private root: Branch<Item> | undefined;

  constructor(precedes: (a: Item, b: Item) => boolean) {
    this.precedes = precedes;
  }

  get rootItem(): Item {
    return this.root!.item;
  }

  /** Java's test of whether a tree should become a plain bucket again. */
  get isSparse(): boolean {
    const [left, right] = this.root!.children;
    return !right || !left?.children[0];
  }

  /** Gives the item under which the new one was hung. */
  add(item: Item): Item | undefined {
    const branch: Branch<Item> = { item, parent: undefined, children: [undefined, undefined], isRed: true };
    let side: Side = 0;
    for (let next = this.root; next; next = next.children[side]) {
      branch.parent = next;
      side = this.precedes(item, next.item) ? 0 : 1;
    }
    const { parent } = branch;
    if (parent) parent.children[side] = branch;
    else this.root = branch;
    this.branches.set(item, branch);
    this.balanceAfterAdding(branch);
    return parent?.item;
  }

  remove(item: Item): void {
    let branch = this.branches.get(item)!;
    this.branches.delete(item);
    if (branch.children[0] && branch.children[1]) {
      let successor = branch.children[1];
      while (successor.children[0]) successor = successor.children[0];
      branch.item = successor.item;
      this.branches.set(branch.item, branch);
      branch = successor;
    }
    const child = branch.children[0] ?? branch.children[1];
    if (child) this.replace(branch, child);
    if (!branch.isRed) this.balanceAfterRemoving(child ?? branch);
    if (!child) this.replace(branch, undefined);
  }

  private replace(old: Branch<Item>, branch: Branch<Item> | undefined): void {
    if (old.parent) old.parent.children[sideOf(old)] = branch;
    else this.root = branch;
    if (branch) branch.parent = old.parent;
  }

  /** Moves a branch down to that side. */
  private rotate(branch: Branch<Item>, side: Side): void {
    const risen = branch.children[opposite(side)]!;
    const moved = risen.children[side];
    branch.children[opposite(side)] = moved;
    if (moved) moved.parent = branch;
    this.replace(branch, risen);
    risen.children[side] = branch;
    branch.parent = risen;
  }

  private balanceAfterAdding(added: Branch<Item>): void {
    let branch = added;
    while (branch.parent?.isRed && branch.parent.parent) {
      const grandparent = branch.parent.parent;
      const side = sideOf(branch.parent);
      const uncle = grandparent.children[opposite(side)];
      grandparent.isRed = true;
      if (uncle?.isRed) {
        uncle.isRed = branch.parent.isRed = false;
        branch = grandparent;
        continue;
      }
      if (sideOf(branch) !== side) this.rotate(branch.parent, side);
      grandparent.children[side]!.isRed = false;
      this.rotate(grandparent, opposite(side));
      return;
    }
    if (!branch.parent) branch.isRed = false;
  }

  private balanceAfterRemoving(shortened: Branch<Item>): void {
    let branch = shortened;
    while (branch.parent && !branch.isRed) {
      const { parent } = branch;
      const [near, far] = [sideOf(branch), opposite(sideOf(branch))];
      const siblingNow = () => parent.children[far]!;
      if (siblingNow().isRed) {
        siblingNow().isRed = false;
        parent.isRed = true;
        this.rotate(parent, near);
      }
      if (!siblingNow().children.some((child) => child?.isRed)) {
        siblingNow().isRed = true;
        branch = parent;
        continue;
      }
      if (!siblingNow().children[far]?.isRed) {
        siblingNow().isRed = true;
        this.rotate(siblingNow(), far);
      }
      siblingNow().isRed = parent.isRed;
      parent.isRed = siblingNow().children[far]!.isRed = false;
      this.rotate(parent, near);
      return;
    }
    branch.isRed = false;
  }
}
