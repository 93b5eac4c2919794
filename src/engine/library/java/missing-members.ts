import type { ClassDeclaration } from "../library.ts";
import { parseHeader } from "../signatures.ts";
import { words } from "./missing-types.ts";

// By the class's simple name; subclasses inherit them. A name that we do have stands for the overloads that we lack,
// and the class's own name for its constructors.

const FORBIDDEN: Record<string, string> = {
  Object: "notify notifyAll wait",
  Class: `
    desiredAssertionStatus forName getAnnotatedInterfaces getAnnotatedSuperclass getAnnotation getAnnotations
    getAnnotationsByType getClassLoader getClasses getConstructor getConstructors getDeclaredAnnotation
    getDeclaredAnnotations getDeclaredAnnotationsByType getDeclaredClasses getDeclaredConstructor
    getDeclaredConstructors getDeclaredField getDeclaredFields getDeclaredMethod getDeclaredMethods getDeclaringClass
    getEnclosingClass getEnclosingConstructor getEnclosingMethod getField getFields getGenericInterfaces
    getGenericSuperclass getInterfaces getMethod getMethods getModifiers getModule getNestHost getNestMembers
    getPackage getPermittedSubclasses getProtectionDomain getRecordComponents getResource getResourceAsStream
    getSigners getTypeParameters isAnnotationPresent isNestmateOf newInstance`,
  System: `
    clearProperty console exit getLogger getProperties getProperty getSecurityManager getenv in inheritedChannel load
    loadLibrary mapLibraryName runFinalization setErr setIn setOut setProperties setProperty setSecurityManager`,
  PrintStream: "PrintStream",
  Scanner: "Scanner",
  Boolean: "getBoolean",
  Integer: "getInteger",
  Long: "getLong",
};

const CONSTANT = "describeConstable resolveConstantDesc";
// These two are Java 21's.
const SEQUENCED_SET = "addFirst addLast getFirst getLast removeFirst removeLast reversed";
const SEQUENCED_MAP = "putFirst putLast reversed sequencedEntrySet sequencedKeySet sequencedValues";
const MATH = "TAU ceilDiv ceilMod divideExact fma nextAfter scalb";
const STREAM = "builder isParallel mapMulti onClose spliterator";
const ATOMIC = `
  compareAndExchange compareAndExchangeAcquire compareAndExchangeRelease getAcquire getOpaque getPlain lazySet
  setOpaque setPlain setRelease weakCompareAndSet weakCompareAndSetAcquire weakCompareAndSetPlain
  weakCompareAndSetRelease weakCompareAndSetVolatile`;
const DIRECTIONALITIES = `
  ARABIC_NUMBER BOUNDARY_NEUTRAL COMMON_NUMBER_SEPARATOR EUROPEAN_NUMBER EUROPEAN_NUMBER_SEPARATOR
  EUROPEAN_NUMBER_TERMINATOR FIRST_STRONG_ISOLATE LEFT_TO_RIGHT LEFT_TO_RIGHT_EMBEDDING LEFT_TO_RIGHT_ISOLATE
  LEFT_TO_RIGHT_OVERRIDE NONSPACING_MARK OTHER_NEUTRALS PARAGRAPH_SEPARATOR POP_DIRECTIONAL_FORMAT
  POP_DIRECTIONAL_ISOLATE RIGHT_TO_LEFT RIGHT_TO_LEFT_ARABIC RIGHT_TO_LEFT_EMBEDDING RIGHT_TO_LEFT_ISOLATE
  RIGHT_TO_LEFT_OVERRIDE SEGMENT_SEPARATOR UNDEFINED WHITESPACE`.replace(/\w+/g, "DIRECTIONALITY_$&");

const UNSUPPORTED: Record<string, string> = {
  Class: `
    arrayType asSubclass componentType describeConstable descriptorString getCanonicalName getComponentType
    getEnumConstants getPackageName getSuperclass getTypeName isAnnotation isAnonymousClass isAssignableFrom isEnum
    isHidden isLocalClass isMemberClass isRecord isSealed isSynthetic toGenericString`,
  Enum: "describeConstable valueOf",
  Void: "TYPE",
  Number: `${CONSTANT} Number TYPE`,
  Boolean: "TYPE describeConstable",
  Byte: "compareUnsigned",
  Short: "compareUnsigned reverseBytes",
  Float: "toHexString",
  Double: "toHexString",
  Character: `
    ${DIRECTIONALITIES} MAX_HIGH_SURROGATE MAX_LOW_SURROGATE MAX_SURROGATE MIN_HIGH_SURROGATE MIN_LOW_SURROGATE
    MIN_SUPPLEMENTARY_CODE_POINT MIN_SURROGATE TYPE codePointAt codePointBefore codePointCount codePointOf
    describeConstable getDirectionality getName highSurrogate isIdentifierIgnorable isJavaLetter isJavaLetterOrDigit
    isMirrored isUnicodeIdentifierPart isUnicodeIdentifierStart lowSurrogate offsetByCodePoints reverseBytes toChars
    toTitleCase`,
  String: `${CONSTANT} getBytes indent offsetByCodePoints stripIndent translateEscapes`,
  StringBuilder: "capacity offsetByCodePoints",
  StringBuffer: "capacity offsetByCodePoints",
  Math: MATH,
  StrictMath: MATH,
  Throwable: "getStackTrace printStackTrace setStackTrace",
  LinkageError: "LinkageError",
  ExceptionInInitializerError: "ExceptionInInitializerError getException",
  PatternSyntaxException: "getDescription getIndex getPattern",
  IllegalFormatException:
    "getArgumentClass getCodePoint getConversion getFlags getFormatSpecifier getPrecision getWidth",
  PrintStream: "append checkError close nullOutputStream write writeBytes",
  Locale: `
    CANADA CANADA_FRENCH CHINA CHINESE FRANCE FRENCH GERMAN GERMANY ITALIAN ITALY JAPAN JAPANESE KOREA KOREAN Locale
    PRC PRIVATE_USE_EXTENSION SIMPLIFIED_CHINESE TAIWAN TRADITIONAL_CHINESE UNICODE_LOCALE_EXTENSION clone filter
    filterTags forLanguageTag getAvailableLocales getCountry getDefault getDisplayCountry getDisplayLanguage
    getDisplayName getDisplayScript getDisplayVariant getExtension getExtensionKeys getISO3Country getISO3Language
    getISOCountries getISOLanguages getLanguage getScript getUnicodeLocaleAttributes getUnicodeLocaleKeys
    getUnicodeLocaleType getVariant hasExtensions lookup lookupTag setDefault stripExtensions toLanguageTag`,
  Charset: `
    aliases availableCharsets canEncode compareTo contains decode defaultCharset displayName encode forName
    isRegistered isSupported name newDecoder newEncoder`,
  StandardCharsets: "ISO_8859_1 US_ASCII UTF_16 UTF_16BE UTF_16LE",
  Iterable: "spliterator",
  SortedSet: SEQUENCED_SET,
  LinkedHashSet: SEQUENCED_SET,
  SortedMap: SEQUENCED_MAP,
  LinkedHashMap: `${SEQUENCED_MAP} firstEntry lastEntry pollFirstEntry pollLastEntry`,
  Deque: "reversed",
  Enumeration: "asIterator",
  Vector: "Vector capacity copyInto indexOf lastIndexOf setSize",
  Hashtable: "clone",
  EnumMap: "clone",
  EnumSet: "clone complementOf",
  Collections: `
    EMPTY_LIST EMPTY_MAP EMPTY_SET asLifoQueue checkedCollection checkedList checkedMap checkedNavigableMap
    checkedNavigableSet checkedQueue checkedSet checkedSortedMap checkedSortedSet emptyEnumeration emptyListIterator
    emptyNavigableMap emptyNavigableSet emptySortedMap emptySortedSet enumeration list newSetFromMap`,
  Arrays: "compare compareUnsigned mismatch parallelPrefix parallelSetAll parallelSort spliterator",
  Objects: "checkFromIndexSize checkFromToIndex checkIndex",
  Stream: `${STREAM} mapMultiToDouble mapMultiToInt mapMultiToLong`,
  IntStream: `${STREAM} iterator`,
  LongStream: `${STREAM} iterator`,
  DoubleStream: `${STREAM} iterator`,
  Collector: "accumulator characteristics combiner finisher of supplier",
  Collectors: "groupingByConcurrent toConcurrentMap",
  IntSummaryStatistics: "IntSummaryStatistics combine",
  LongSummaryStatistics: "LongSummaryStatistics andThen combine",
  DoubleSummaryStatistics: "DoubleSummaryStatistics combine",
  BigInteger: "BigInteger probablePrime sqrtAndRemainder toByteArray",
  BigDecimal: "BigDecimal divideAndRemainder divideToIntegralValue pow remainder sqrt toEngineeringString",
  RoundingMode: "valueOf values",
  MathContext: "MathContext getRoundingMode",
  Matcher: `
    hasAnchoringBounds hasTransparentBounds hitEnd requireEnd useAnchoringBounds usePattern useTransparentBounds`,
  Scanner: `
    delimiter findAll findInLine findWithinHorizon hasNext hasNextBigDecimal hasNextBigInteger ioException locale
    match next nextBigDecimal nextBigInteger radix reset skip tokens useRadix`,
  NumberFormat: `
    FRACTION_FIELD INTEGER_FIELD clone format formatToCharacterIterator getAvailableLocales getCompactNumberInstance
    getCurrency getCurrencyInstance getIntegerInstance getMaximumFractionDigits getMaximumIntegerDigits
    getMinimumFractionDigits getMinimumIntegerDigits getPercentInstance getRoundingMode isGroupingUsed
    isParseIntegerOnly parse parseObject setCurrency setMaximumIntegerDigits setParseIntegerOnly`,
  DecimalFormat: `
    DecimalFormat applyLocalizedPattern applyPattern getDecimalFormatSymbols getGroupingSize getMultiplier
    getNegativePrefix getNegativeSuffix getPositivePrefix getPositiveSuffix isDecimalSeparatorAlwaysShown
    isParseBigDecimal setDecimalFormatSymbols setDecimalSeparatorAlwaysShown setGroupingSize setMultiplier
    setNegativePrefix setNegativeSuffix setParseBigDecimal setPositivePrefix setPositiveSuffix toLocalizedPattern
    toPattern`,
  Base64: "getMimeDecoder getMimeEncoder",
  Encoder: "encode wrap",
  Decoder: "decode wrap",
  BitSet: "size toByteArray toLongArray valueOf",
  Random: "isDeprecated nextExponential nextFloat nextGaussian",
  AtomicBoolean: ATOMIC,
  AtomicInteger: ATOMIC,
  AtomicLong: ATOMIC,
  AtomicReference: ATOMIC,
};

/** Adds what the real class has and ours lacks, so that a real member is never reported as nonexistent. */
export function withMissingMembers(declaration: ClassDeclaration): ClassDeclaration {
  const name = parseHeader(declaration.header).fullName.split(".").at(-1)!;
  const [forbidden, unsupported] = [FORBIDDEN[name], UNSUPPORTED[name]];
  return {
    ...declaration,
    ...(forbidden && { forbiddenMembers: words(forbidden) }),
    ...(unsupported && { unsupportedMembers: words(unsupported) }),
  };
}
