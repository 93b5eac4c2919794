import type { ClassType } from "../../../ir/types.ts";
import type { Runtime } from "../../../run/runtime.ts";
import type { ArrayObject, Bool, Float, Instance, Int, TypeObject, Value } from "../../../run/values.ts";
import type { Members } from "../../library.ts";
import { backedConstructors, cloneMember, constructors } from "../core/backing.ts";
import { declare, EXTENDABLE, overloads } from "../core/declare.ts";
import { illegalArgument } from "../core/failures.ts";
import { isNegative, type LibraryObject } from "../core/objects.ts";
import { enumTypeOf, ordinalOf } from "../lang/object.ts";
import { collectionIn, mapIn, readers } from "./access.ts";
import { DEFAULT_LOAD_FACTOR } from "./buckets.ts";
import type { CollectionObject } from "./collection.ts";
import { HashMapObject, type HashMapOptions, hashSetOf, newHashSet } from "./hash-map.ts";
import { loopingForEach } from "./iteration.ts";
import { ArrayListObject } from "./list.ts";
import { ListIterator } from "./list-iterators.ts";
import { KeySet, type MapObject, Values } from "./map.ts";
import { TreeMapObject } from "./tree-map.ts";

function sized(vm: Runtime, capacity: Int, loadFactor: Float = DEFAULT_LOAD_FACTOR): HashMapOptions {
  if (isNegative(vm, capacity)) illegalArgument(vm, "Illegal initial capacity: ", capacity);
  if (!(vm.pin(loadFactor) > 0)) illegalArgument(vm, "Illegal load factor: ", loadFactor);
  return { capacity, loadFactor: vm.pin(loadFactor) };
}

function emptyConstructors(name: string, make: (vm: Runtime, options?: HashMapOptions) => LibraryObject) {
  return {
    [`${name}()`]: (vm: Runtime) => make(vm),
    ...overloads(
      [`${name}(int capacity)`, `${name}(int capacity, float loadFactor)`],
      (vm: Runtime, capacity: Int, loadFactor?: Float) => make(vm, sized(vm, capacity, loadFactor)),
    ),
  };
}

function hashMapMembers(name: string, own: HashMapOptions = {}): Members {
  const make = (vm: Runtime, options?: HashMapOptions) => new HashMapObject(vm, name, { ...own, ...options });
  const copy = (source: MapObject, options?: HashMapOptions) =>
    make(source.vm, own.order === "hashtable" ? { capacity: Math.max(2 * source.size, 11) } : options).putAll(source);
  const linked = {
    [`${name}(int capacity, float loadFactor, boolean isByAccess)`]: (
      vm: Runtime,
      capacity: Int,
      loadFactor: Float,
      isByAccess: Bool,
    ) => make(vm, { ...sized(vm, capacity, loadFactor), order: vm.decide(isByAccess) ? "access" : "insertion" }),
  };
  const isLinked = own.order === "insertion";
  return {
    ...backedConstructors(
      {
        ...emptyConstructors(name, make),
        ...(isLinked ? linked : {}),
        [`${name}(Map<? extends K, ? extends V> map)`]: (vm, map: Value) => copy(mapIn(vm, map)),
      },
      isLinked,
    ),
    ...(own.order === "hashtable"
      ? {}
      : cloneMember((self: HashMapObject) => copy(self, { ...self.options, capacity: undefined }))),
  };
}

function hashSetMembers(name: string, own: HashMapOptions = {}): Members {
  return {
    ...backedConstructors(
      {
        ...emptyConstructors(name, (vm, options) => newHashSet(vm, name, { ...own, ...options })),
        [`${name}(Collection<? extends E> items)`]: (vm, items: Value) =>
          hashSetOf(vm, collectionIn(vm, items).toItems(), name, own),
      },
      own.order !== undefined,
    ),
    ...loopingForEach("E"),
    ...cloneMember(({ vm, map }: KeySet) => new KeySet(new HashMapObject(vm, "HashMap", own).putAll(map), name)),
  };
}

const copyOfTree = (source: TreeMapObject) => TreeMapObject.create(source.vm, source.comparator).putAll(source);

const treeMapMembers = (): Members => ({
  ...backedConstructors({
    ...overloads(["TreeMap()", "TreeMap(Comparator<? super K> comparator)"], (vm: Runtime, comparator?: Value) =>
      TreeMapObject.create(vm, comparator),
    ),
    "TreeMap(Map<? extends K, ? extends V> map)": (vm, map: Value) => TreeMapObject.create(vm).putAll(mapIn(vm, map)),
    "TreeMap(SortedMap<K, ? extends V> map)": (vm, map: Value) => copyOfTree(mapIn(vm, map) as TreeMapObject),
  }),
  ...cloneMember(copyOfTree),
});

function treeSetOf(vm: Runtime, items: readonly Value[], comparator: Value = null, className = "TreeSet"): KeySet {
  const set = new KeySet(TreeMapObject.create(vm, comparator), className);
  set.addAll(items);
  return set;
}

const copyOfSortedSet = ({ map }: KeySet<TreeMapObject>) => new KeySet(copyOfTree(map), "TreeSet");

const treeSetMembers = (): Members => ({
  ...backedConstructors({
    ...overloads(["TreeSet()", "TreeSet(Comparator<? super E> comparator)"], (vm: Runtime, comparator?: Value) =>
      treeSetOf(vm, [], comparator),
    ),
    "TreeSet(Collection<? extends E> items)": (vm, items: Value) => treeSetOf(vm, collectionIn(vm, items).inAnyOrder()),
    "TreeSet(SortedSet<E> items)": (vm, items: Value) =>
      copyOfSortedSet(collectionIn(vm, items) as KeySet<TreeMapObject>),
  }),
  ...loopingForEach("E"),
  ...cloneMember(copyOfSortedSet),
});

const enumerationOf = (items: CollectionObject) =>
  new ListIterator(new ArrayListObject(items.vm, items.toItems()), 0, "Enumeration");

const hashtableMembers = (): Members => ({
  ...hashMapMembers("Hashtable", { order: "hashtable", rejectsNull: true }),
  ...readers<MapObject>({
    "boolean contains(Object value)": (self, value: Value) => new Values(self).contains(value),
    "Enumeration<K> keys()": (self) => enumerationOf(new KeySet(self, "Set")),
    "Enumeration<V> elements()": (self) => enumerationOf(new Values(self)),
  }),
});

const enumMapMembers = (): Members =>
  constructors({
    "EnumMap(Class<K> keyType)": (vm) => TreeMapObject.create(vm, null, "EnumMap"),
    "EnumMap(Map<K, ? extends V> map)": (vm, map: Value) =>
      TreeMapObject.create(vm, null, "EnumMap").putAll(mapIn(vm, map)),
  });

/** Each constant at least once, since another static field may hold one too. */
function constantsOf(vm: Runtime, type: ClassType): Instance[] {
  const { definition } = type;
  vm.charge(definition.fields.length);
  return definition.fields
    .filter((field) => field.isStatic && field.type.kind === "class" && field.type.definition === definition)
    .flatMap((field) => (vm.readStatic(type, field) as Instance | null) ?? []);
}

const enumSetMembers = (): Members => {
  const opening = "static <E extends Enum<E>> EnumSet<E>";
  const make = (vm: Runtime, items: Value[]) => treeSetOf(vm, items, null, "EnumSet");
  return {
    [`${opening} noneOf(Class<E> type)`]: ({ vm }) => make(vm, []),
    [`${opening} allOf(Class<E> type)`]: ({ vm }, type: TypeObject | null) => {
      const { subject } = vm.nonNull(type);
      return subject.kind === "class" ? make(vm, constantsOf(vm, subject)) : vm.fault("invalidCast");
    },
    [`${opening} range(E from, E to)`]: ({ vm }, from: Instance | null, to: Instance | null) => {
      const [low, high] = [ordinalOf(vm.nonNull(from)), ordinalOf(vm.nonNull(to))];
      if (low > high) illegalArgument(vm, "The range ends before it begins");
      const isWithin = (constant: Instance) => low <= ordinalOf(constant) && ordinalOf(constant) <= high;
      return make(vm, constantsOf(vm, enumTypeOf(from!)).filter(isWithin));
    },
    [`${opening} of(E first, E... rest)`]: ({ vm }, first: Value, rest: ArrayObject | null) =>
      make(vm, [first, ...vm.nonNull(rest).items]),
    [`${opening} copyOf(Collection<E> items)`]: ({ vm }, items: Value) =>
      make(vm, collectionIn(vm, items).inAnyOrder()),
  };
};

export const mapClasses = [
  declare(
    "class java.util.HashMap<K, V> extends AbstractMap<K, V> implements Cloneable, Serializable",
    () => hashMapMembers("HashMap"),
    EXTENDABLE,
  ),
  declare(
    "class java.util.LinkedHashMap<K, V> extends HashMap<K, V>",
    () => ({
      ...hashMapMembers("LinkedHashMap", { order: "insertion" }),
      "protected boolean removeEldestEntry(Entry<K, V> eldest)": () => false,
    }),
    EXTENDABLE,
  ),
  declare(
    "class java.util.TreeMap<K, V> extends AbstractMap<K, V> implements NavigableMap<K, V>, Cloneable, Serializable",
    treeMapMembers,
    EXTENDABLE,
  ),
  declare(
    "class java.util.Hashtable<K, V> implements Map<K, V>, Cloneable, Serializable",
    hashtableMembers,
    EXTENDABLE,
  ),
  declare("class java.util.EnumMap<K extends Enum<K>, V> extends AbstractMap<K, V>", enumMapMembers),
  declare(
    "class java.util.HashSet<E> implements Set<E>, Cloneable, Serializable",
    () => hashSetMembers("HashSet"),
    EXTENDABLE,
  ),
  declare(
    "class java.util.LinkedHashSet<E> extends HashSet<E>",
    () => hashSetMembers("LinkedHashSet", { order: "insertion" }),
    EXTENDABLE,
  ),
  declare("class java.util.TreeSet<E> implements NavigableSet<E>, Cloneable, Serializable", treeSetMembers, EXTENDABLE),
  declare("abstract class java.util.EnumSet<E extends Enum<E>> implements Set<E>", enumSetMembers),
];
