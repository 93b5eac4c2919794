// What .NET has and we do not, so that a program which uses it is told so rather than that it does not exist.

export const words = (text = ""): string[] => text.split(/\s+/).filter(Boolean);

const qualified = (byNamespace: Record<string, string>) =>
  Object.entries(byNamespace).flatMap(([namespace, names]) => words(names).map((name) => `${namespace}.${name}`));

/** Whatever reaches outside the sandbox. */
export const FORBIDDEN = [
  ...words(`
    Microsoft.CSharp Microsoft.VisualBasic Microsoft.Win32 System.CodeDom System.Configuration System.Data
    System.Drawing System.IO System.Management System.Media System.Net System.Reflection System.Resources
    System.Runtime.InteropServices System.Runtime.Loader System.Runtime.Remoting System.Runtime.Serialization
    System.Security System.Threading System.Timers System.Web System.Windows System.Xml`),
  ...qualified({
    System: `
    ActivationContext Activator AppContext AppDomain AppDomainInitializer AppDomainManager
    AppDomainManagerInitializationOptions AppDomainSetup AppDomainUnloadedException GC GCCollectionMode
    GCNotificationStatus IntPtr MarshalByRefObject ModuleHandle OperatingSystem RuntimeArgumentHandle
    RuntimeFieldHandle RuntimeMethodHandle RuntimeTypeHandle TypedReference UIntPtr Uri WeakReference _AppDomain`,
    "System.Diagnostics": `
    Debugger EventLog PerformanceCounter Process ProcessStartInfo ProcessThread StackFrame StackTrace`,
  }),
];

export const UNSUPPORTED = [
  ...words(`
    Microsoft.Pex.Framework.PexChoose Microsoft.Pex.Framework.PexObserve Microsoft.Pex.Framework.PexSymbolicValue
    System.Buffers System.Collections.Concurrent System.Collections.Frozen System.Collections.Immutable
    System.Collections.Specialized System.ComponentModel System.Diagnostics.CodeAnalysis
    System.Dynamic System.Linq.Expressions System.Runtime System.Text.Json`),
  ...qualified({
    System: `
    AccessViolationException AggregateException ApplicationId ApplicationIdentity ArgIterator ArraySegment
    AssemblyLoadEventArgs AssemblyLoadEventHandler AsyncCallback AttributeTargets AttributeUsageAttribute
    BadImageFormatException Base64FormattingOptions CLSCompliantAttribute CharEnumerator
    ConsoleCancelEventArgs ConsoleCancelEventHandler ConsoleColor ConsoleKey ConsoleKeyInfo ConsoleModifiers
    ConsoleSpecialKey ContextBoundObject ContextMarshalException ContextStaticAttribute CultureAwareComparer DBNull
    DataMisalignedException DateOnly DateTimeKind DateTimeOffset DllNotFoundException
    DuplicateWaitObjectException EntryPointNotFoundException EnvironmentVariableTarget EventArgs EventHandler
    ExecutionEngineException FieldAccessException FormattableString Guid Half IAsyncDisposable IAsyncResult
    ICustomFormatter IFormattable IObservable IObserver IProgress IServiceProvider
    InsufficientExecutionStackException InsufficientMemoryException Int128 InvalidProgramException
    InvalidTimeZoneException LoaderOptimization LoaderOptimizationAttribute LocalDataStoreSlot
    MTAThreadAttribute MemberAccessException Memory MemoryExtensions MethodAccessException MissingFieldException
    MissingMemberException MissingMethodException MulticastDelegate MulticastNotSupportedException
    NonSerializedAttribute NotFiniteNumberException ObjectDisposedException OperationCanceledException
    OrdinalComparer ParamArrayAttribute PlatformID PlatformNotSupportedException Progress ReadOnlyMemory
    ReadOnlySpan ResolveEventArgs ResolveEventHandler STAThreadAttribute SequencePosition Span
    StringNormalizationExtensions ThreadStaticAttribute TimeOnly TimeZone TimeZoneInfo
    TimeZoneNotFoundException TupleExtensions TypeAccessException TypeLoadException TypeUnloadedException UInt128
    UnauthorizedAccessException UnhandledExceptionEventArgs UnhandledExceptionEventHandler Version Void`,
    "System.Collections": `
    CaseInsensitiveComparer CaseInsensitiveHashCodeProvider CollectionBase Comparer DictionaryBase IDictionary
    IDictionaryEnumerator IEqualityComparer IHashCodeProvider IStructuralComparable IStructuralEquatable
    ReadOnlyCollectionBase SortedList StructuralComparisons`,
    "System.Collections.Generic": "IAsyncEnumerable IAsyncEnumerator OrderedDictionary ReferenceEqualityComparer",
    "System.Collections.ObjectModel": `
    Collection KeyedCollection ObservableCollection ReadOnlyDictionary ReadOnlyObservableCollection`,
    "System.Diagnostics": `
    ConditionalAttribute DebuggerBrowsableAttribute DebuggerDisplayAttribute DebuggerHiddenAttribute
    DebuggerNonUserCodeAttribute DebuggerStepThroughAttribute DebuggerStepperBoundaryAttribute
    DebuggerTypeProxyAttribute DebuggerVisualizerAttribute Stopwatch TraceListener TraceSource`,
    "System.Diagnostics.Contracts": "ContractClassAttribute ContractInvariantMethodAttribute PureAttribute",
    "System.Globalization": `
    Calendar CharUnicodeInfo CompareInfo CompareOptions DateTimeFormatInfo DateTimeStyles GregorianCalendar ISOWeek
    NumberFormatInfo RegionInfo StringInfo TextElementEnumerator`,
    "System.Linq": `
    EnumerableExecutor EnumerableQuery IOrderedQueryable IQueryProvider IQueryable Lookup OrderedParallelQuery
    ParallelEnumerable ParallelExecutionMode ParallelMergeOptions ParallelQuery Queryable`,
    "System.Numerics": `
    Complex IAdditionOperators IBinaryInteger INumber Matrix3x2 Matrix4x4 Plane Quaternion Vector Vector2 Vector3
    Vector4`,
    "System.Text": `
    ASCIIEncoding Decoder DecoderExceptionFallback DecoderExceptionFallbackBuffer DecoderFallback
    DecoderFallbackBuffer DecoderFallbackException DecoderReplacementFallback DecoderReplacementFallbackBuffer
    Encoder EncoderExceptionFallback EncoderExceptionFallbackBuffer EncoderFallback EncoderFallbackBuffer
    EncoderFallbackException EncoderReplacementFallback EncoderReplacementFallbackBuffer EncodingInfo
    EncodingProvider NormalizationForm Rune UTF32Encoding UTF7Encoding UTF8Encoding UnicodeEncoding`,
    "System.Text.RegularExpressions": "RegexCompilationInfo RegexMatchTimeoutException RegexRunner RegexRunnerFactory",
  }),
];
