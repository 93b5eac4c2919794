import type { Runtime } from "../../run/runtime.ts";
import { type Bool, type Int, Symbolic, type Value } from "../../run/values.ts";
import { forSome } from "./logic.ts";

const ENTRY_BYTES = 128;

/**
 * Equal keys have the same digest, as a JavaScript Map sees it. Undefined says that the key depends on the inputs; so
 * does a symbolic i32, which is a hash code that the program computed.
 */
export type Digest = Value | undefined;

export interface KeyRules {
  digest(key: Value): Digest;
  equals(stored: Value, key: Value): Bool;
}

export interface Entry<Data> {
  readonly key: Value;
  readonly digest: Digest;
  data: Data;
}

const isOpen = (digest: Digest) => digest === undefined || digest instanceof Symbolic;

const isHashCode = (digest: Digest): digest is Int =>
  digest instanceof Symbolic || (typeof digest === "number" && digest === (digest | 0));

/** Finds entries by key: concrete keys by hashing, symbolic ones by comparing with each. */
export class KeyTable<Data> {
  /** In the order in which they were added. */
  readonly entries = new Set<Entry<Data>>();
  private readonly buckets = new Map<Digest, Entry<Data>[]>();
  private openCount = 0;
  private readonly vm: Runtime;
  private readonly rules: KeyRules;

  constructor(vm: Runtime, rules: KeyRules) {
    vm.allocate(ENTRY_BYTES * 4);
    this.vm = vm;
    this.rules = rules;
  }

  get size(): number {
    return this.entries.size;
  }

  /** One condition, where `find` would branch on each entry. */
  has(key: Value, digest = this.rules.digest(key)): Bool {
    const candidates = this.candidates(digest);
    return forSome(this.vm, candidates.length, (index) => this.matches(candidates[index]!, key, digest));
  }

  find(key: Value, digest = this.rules.digest(key)): Entry<Data> | undefined {
    return this.candidates(digest).find((entry) => this.vm.decide(this.matches(entry, key, digest)));
  }

  /** Gives the new entry, or undefined if the key is there already. */
  addIfAbsent(key: Value, data: Data): Entry<Data> | undefined {
    const digest = this.rules.digest(key);
    return this.vm.decide(this.has(key, digest)) ? undefined : this.add(key, data, digest);
  }

  /** The key must be absent. */
  add(key: Value, data: Data, digest = this.rules.digest(key)): Entry<Data> {
    this.vm.allocate(ENTRY_BYTES);
    const entry = { key, digest, data };
    this.entries.add(entry);
    if (isOpen(digest)) this.openCount++;
    else if (!this.buckets.get(digest)?.push(entry)) this.buckets.set(digest, [entry]);
    return entry;
  }

  remove(entry: Entry<Data>): void {
    if (!this.entries.delete(entry)) return;
    const bucket = this.buckets.get(entry.digest);
    if (!bucket) this.openCount--;
    else if (bucket.length === 1) this.buckets.delete(entry.digest);
    else bucket.splice(bucket.indexOf(entry), 1);
  }

  clear(): void {
    this.entries.clear();
    this.buckets.clear();
    this.openCount = 0;
  }

  private candidates(digest: Digest): readonly Entry<Data>[] {
    if (this.openCount === 0 && !isOpen(digest)) {
      const bucket = this.buckets.get(digest) ?? [];
      this.vm.charge(1 + bucket.length);
      return bucket;
    }
    this.vm.charge(this.size);
    return [...this.entries];
  }

  private matches(entry: Entry<Data>, key: Value, digest: Digest): Bool {
    const { vm } = this;
    if (!isOpen(entry.digest) && !isOpen(digest)) {
      if (entry.digest !== digest && !Object.is(entry.digest, digest)) return false;
    } else if (isHashCode(entry.digest) && isHashCode(digest) && !vm.decide(vm.ops.i32.equal(entry.digest, digest))) {
      return false;
    }
    return this.rules.equals(entry.key, key);
  }
}
