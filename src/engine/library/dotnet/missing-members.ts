import type { ClassDeclaration } from "../library.ts";
import { parseHeader } from "../signatures.ts";
import { NUMBER_TYPES, PRIMITIVE_NAMES } from "./core/primitives.ts";
import { words } from "./missing-types.ts";

// By the class's simple name. A name that we do have stands for the overloads of it that we lack.

const FORBIDDEN: Record<string, string> = {
  Console: `
    Beep CancelKeyPress In KeyAvailable OpenStandardError OpenStandardInput OpenStandardOutput Read
    ReadKey ReadLine SetError SetIn SetOut`,
  DateTime: "Now Today UtcNow ToLocalTime ToUniversalTime",
  Delegate: "BeginInvoke CreateDelegate DynamicInvoke EndInvoke Method",
  Environment: `
    CommandLine CurrentDirectory CurrentManagedThreadId Exit ExitCode ExpandEnvironmentVariables FailFast
    GetCommandLineArgs GetEnvironmentVariable GetEnvironmentVariables GetFolderPath GetLogicalDrives
    HasShutdownStarted Is64BitOperatingSystem Is64BitProcess MachineName OSVersion ProcessId ProcessPath
    ProcessorCount SetEnvironmentVariable SpecialFolder SpecialFolderOption StackTrace SystemDirectory
    SystemPageSize TickCount TickCount64 UserDomainName UserInteractive UserName Version WorkingSet`,
  Type: `
    Assembly FindInterfaces FindMembers GetConstructor GetConstructors GetDefaultMembers GetEvent GetEvents GetField
    GetFields GetInterface GetInterfaceMap GetInterfaces GetMember GetMembers GetMethod GetMethods GetNestedType
    GetNestedTypes GetProperties GetProperty GetTypeFromCLSID GetTypeFromHandle GetTypeFromProgID GetTypeHandle
    InvokeMember MakeArrayType MakeByRefType MakeGenericMethodParameter MakeGenericSignatureType MakeGenericType
    MakePointerType Module ReflectedType ReflectionOnlyGetType TypeHandle TypeInitializer`,
};

const GENERIC_MATH = `
  CopySign CreateChecked CreateSaturating CreateTruncating DivRem E IsEvenInteger IsInteger IsNegative IsNormal
  IsOddInteger IsPositive IsPow2 IsSubnormal Pi RotateLeft RotateRight Sign Tau TryFormat`;

const UNSUPPORTED: Record<string, string> = {
  ...Object.fromEntries(NUMBER_TYPES.map((type) => [PRIMITIVE_NAMES[type].name, GENERIC_MATH])),
  ArgumentException: "ThrowIfNullOrWhiteSpace",
  ArgumentOutOfRangeException: `
    ActualValue ThrowIfEqual ThrowIfGreaterThan ThrowIfGreaterThanOrEqual ThrowIfLessThan ThrowIfLessThanOrEqual
    ThrowIfNotEqual`,
  Array: "AsMemory AsSpan ConstrainedCopy CreateInstance Initialize IsReadOnly IsSynchronized MaxLength",
  ArrayList: `
    Adapter FixedSize IsFixedSize IsReadOnly IsSynchronized ReadOnly Repeat SetRange SyncRoot Synchronized`,
  Attribute: "GetCustomAttribute GetCustomAttributes IsDefaultAttribute IsDefined Match TypeId",
  BigInteger: `
    Clamp GetBitLength GetByteCount IsEvenInteger IsOddInteger Log2 PopCount TryFormat TryWriteBytes`,
  BitArray: "Clone HasAllSet HasAnySet IsReadOnly IsSynchronized LeftShift RightShift SyncRoot",
  BitConverter: "TryWriteBytes",
  Capture: "ValueSpan",
  CaptureCollection: "IsReadOnly IsSynchronized SyncRoot",
  Char: "ConvertToUtf32 IsAsciiHexDigitLower IsAsciiHexDigitUpper IsBetween IsSurrogatePair",
  CollectionExtensions: "Remove",
  Console: `
    BackgroundColor BufferHeight BufferWidth CapsLock Clear CursorLeft CursorSize CursorTop CursorVisible
    ForegroundColor InputEncoding IsErrorRedirected IsInputRedirected IsOutputRedirected LargestWindowHeight
    LargestWindowWidth MoveBufferArea NumberLock OutputEncoding ResetColor SetBufferSize SetCursorPosition
    SetWindowPosition SetWindowSize Title TreatControlCAsInput WindowHeight WindowLeft WindowTop WindowWidth`,
  Contract: `
    ContractFailed EndContractBlock Ensures EnsuresOnThrow Invariant OldValue Result ValueAtReturn`,
  Convert: `
    DBNull FromBase64CharArray FromHexString GetTypeCode IsDBNull ToBase64CharArray ToBase64String ToDateTime
    ToHexString TryFromBase64Chars TryFromBase64String TryToBase64Chars`,
  CultureInfo: `
    Calendar ClearCachedData Clone CompareInfo CreateSpecificCulture CultureTypes CurrentUICulture DateTimeFormat
    DefaultThreadCurrentCulture DefaultThreadCurrentUICulture DisplayName EnglishName GetConsoleFallbackUICulture
    GetCultureInfo GetCultureInfoByIetfLanguageTag GetCultures GetFormat IetfLanguageTag InstalledUICulture
    IsNeutralCulture IsReadOnly KeyboardLayoutId LCID Name NativeName NumberFormat OptionalCalendars Parent ReadOnly
    ThreeLetterISOLanguageName ThreeLetterWindowsLanguageName TwoLetterISOLanguageName UseUserOverride`,
  DateTime: `
    .ctor AddTicks FromBinary FromOADate Kind Parse ParseExact SpecifyKind ToBinary ToLongDateString ToLongTimeString
    ToOADate ToShortDateString ToShortTimeString TryParse TryParseExact UnixEpoch`,
  TimeSpan: `
    Divide FromTicks MaxValue MinValue Multiply Parse ParseExact TicksPerDay TicksPerHour TicksPerMillisecond
    TicksPerMinute TicksPerSecond TryParse TryParseExact`,
  Buffer: "ByteLength GetByte MemoryCopy SetByte",
  Debug: `
    AutoFlush Close Flush Indent IndentLevel IndentSize Listeners Print Unindent WriteIf WriteLineIf`,
  Decimal: `
    Abs Clamp FromOACurrency GetTypeCode IsInteger Max Min Scale Sign ToOACurrency TryFormat`,
  Delegate: "Clone GetInvocationList RemoveAll Target",
  Dictionary: "Comparer EnsureCapacity Enumerator KeyCollection TrimExcess ValueCollection",
  Encoding: `
    BigEndianUnicode BodyName Clone CodePage Convert DecoderFallback EncoderFallback EncodingName GetBytes
    GetCharCount GetDecoder GetEncoder GetEncoding GetEncodings GetMaxByteCount GetMaxCharCount GetPreamble
    HeaderName IsAlwaysNormalized IsBrowserDisplay IsBrowserSave IsMailNewsDisplay IsMailNewsSave IsReadOnly
    IsSingleByte Latin1 Preamble RegisterProvider UTF32 UTF7 Unicode WebName WindowsCodePage`,
  Enum: "Format GetTypeCode GetUnderlyingType ToObject TryParse",
  Enumerable: `
    AggregateBy AsParallel AsQueryable ElementAt ElementAtOrDefault LeftJoin RightJoin Shuffle  Take TryGetNonEnumeratedCount`,
  Exception: "Data HResult HelpLink Source StackTrace TargetSite",
  Group: "Synchronized",
  GroupCollection: "ContainsKey IsReadOnly IsSynchronized Keys SyncRoot TryGetValue Values",
  HashCode: "Add ToHashCode",
  HashSet: "Comparer CreateSetComparer EnsureCapacity Enumerator TrimExcess",
  Hashtable: "Clone CopyTo IsFixedSize IsReadOnly IsSynchronized SyncRoot Synchronized",
  ICollection: "IsSynchronized SyncRoot",
  IConvertible: `
    GetTypeCode ToBoolean ToByte ToChar ToDateTime ToDecimal ToDouble ToInt16 ToInt32 ToInt64 ToSByte ToSingle
    ToString ToType ToUInt16 ToUInt32 ToUInt64`,
  IFormatProvider: "GetFormat",
  IList: "IsFixedSize IsReadOnly",
  IOrderedEnumerable: "CreateOrderedEnumerable",
  LinkedList: "Enumerator",
  LinkedListNode: "ValueRef",
  List: "EnsureCapacity Enumerator Slice",
  Match: "Empty Synchronized",
  MatchCollection: "IsReadOnly IsSynchronized SyncRoot",
  Math: `
    BitDecrement BitIncrement FusedMultiplyAdd ILogB MaxMagnitude MinMagnitude ReciprocalEstimate ScaleB SinCos`,
  MathF: `
    BitDecrement BitIncrement FusedMultiplyAdd ILogB MaxMagnitude MinMagnitude ReciprocalEstimate ScaleB SinCos`,
  ObsoleteAttribute: "IsError Message",
  Queue: "Clone EnsureCapacity Enumerator IsSynchronized SyncRoot Synchronized TrimToSize",
  Random: "GetItems NextInt64 NextSingle Shuffle",
  ReadOnlyCollection: ".ctor",
  Regex: `
    CacheSize CompileToAssembly Count EnumerateMatches GroupNameFromNumber InfiniteMatchTimeout MatchTimeout
    RightToLeft`,
  SortedDictionary: "Comparer CopyTo Enumerator KeyCollection ValueCollection",
  SortedList: "Capacity Comparer GetKeyAtIndex GetValueAtIndex SetValueAtIndex TrimExcess",
  SortedSet: "Comparer CreateSetComparer Enumerator",
  Stack: "Clone EnsureCapacity Enumerator IsSynchronized SyncRoot Synchronized",
  String: `
    AsMemory AsSpan Create EnumerateRunes GetTypeCode IsInterned IsNormalized Normalize ReplaceLineEndings TryCopyTo`,
  StringBuilder: "Capacity EnsureCapacity GetChunks MaxCapacity",
  StringComparer: "Create FromComparison",
  SwitchExpressionException: "UnmatchedValue",
  Trace: `
    AutoFlush Close CorrelationManager Flush Indent IndentLevel IndentSize Listeners Refresh TraceError
    TraceInformation TraceWarning Unindent UseGlobalLock WriteIf WriteLineIf`,
  Tuple: "Create",
  Type: `
    AssemblyQualifiedName Attributes BaseType ContainsGenericParameters DeclaringMethod DeclaringType DefaultBinder
    Delimiter EmptyTypes FilterAttribute FilterName FilterNameIgnoreCase GUID GenericParameterAttributes
    GenericParameterPosition GenericTypeArguments GetArrayRank GetEnumName GetEnumNames GetEnumUnderlyingType
    GetEnumValues GetGenericArguments GetGenericParameterConstraints GetGenericTypeDefinition GetTypeArray
    GetTypeCode HasElementType IsAbstract IsAnsiClass IsAssignableFrom IsAutoClass IsAutoLayout IsByRef IsByRefLike
    IsCOMObject IsClass IsCollectible IsConstructedGenericType IsContextful IsEnumDefined IsEquivalentTo
    IsExplicitLayout IsGenericMethodParameter IsGenericParameter IsGenericType IsGenericTypeDefinition
    IsGenericTypeParameter IsImport IsInterface IsLayoutSequential IsMarshalByRef IsNested IsNestedAssembly
    IsNestedFamANDAssem IsNestedFamORAssem IsNestedFamily IsNestedPrivate IsNestedPublic IsNotPublic IsPointer
    IsPublic IsSZArray IsSealed IsSecurityCritical IsSecuritySafeCritical IsSecurityTransparent IsSerializable
    IsSignatureType IsSpecialName IsSubclassOf IsTypeDefinition IsUnicodeClass IsVariableBoundArray IsVisible
    MemberType Missing Namespace StructLayoutAttribute UnderlyingSystemType`,
  TypeInitializationException: "TypeName",
  ValueTuple: "CompareTo Create",
};

export function withMissingMembers(declaration: ClassDeclaration): ClassDeclaration {
  const name = parseHeader(declaration.header).fullName.split(".").at(-1)!;
  const unsupportedMembers = [...(declaration.unsupportedMembers ?? []), ...words(UNSUPPORTED[name])];
  return { ...declaration, unsupportedMembers, forbiddenMembers: words(FORBIDDEN[name]) };
}
