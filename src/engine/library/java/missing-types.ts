export const words = (text: string): string[] => text.trim().split(/\s+/);

const within = (prefix: string, names: string): string[] => words(names).map((name) => `${prefix}.${name}`);

// A package that programs import whole is listed class by class, so that a misspelt name is reported as one.

export const FORBIDDEN_TYPES = [
  ...words(`
    com.sun java.applet java.awt java.beans java.lang.instrument java.lang.invoke java.lang.management
    java.lang.module java.lang.ref java.lang.reflect java.net java.nio java.rmi java.security java.sql
    java.util.concurrent.locks java.util.jar java.util.logging java.util.prefs java.util.spi java.util.zip javax jdk sun`),
  ...within(
    "java.lang",
    `
    ClassLoader ClassValue Compiler InheritableThreadLocal Module ModuleLayer Package Process ProcessBuilder
    ProcessHandle Runtime RuntimePermission SecurityManager StackWalker System.Logger System.LoggerFinder Thread
    ThreadDeath ThreadGroup ThreadLocal`,
  ),
  ...within(
    "java.io",
    `
    BufferedInputStream BufferedOutputStream BufferedReader BufferedWriter ByteArrayInputStream ByteArrayOutputStream
    CharArrayReader CharArrayWriter CharConversionException Console DataInput DataInputStream DataOutput
    DataOutputStream EOFException Externalizable File FileDescriptor FileFilter FileInputStream FileNotFoundException
    FileOutputStream FilePermission FileReader FileWriter FilenameFilter FilterInputStream FilterOutputStream
    FilterReader FilterWriter Flushable IOError InputStream InputStreamReader InterruptedIOException
    InvalidClassException InvalidObjectException LineNumberInputStream LineNumberReader NotActiveException
    NotSerializableException ObjectInput ObjectInputFilter ObjectInputStream ObjectInputValidation ObjectOutput
    ObjectOutputStream ObjectStreamClass ObjectStreamConstants ObjectStreamException ObjectStreamField
    OptionalDataException OutputStream OutputStreamWriter PipedInputStream PipedOutputStream PipedReader PipedWriter
    PrintWriter PushbackInputStream PushbackReader RandomAccessFile Reader SequenceInputStream SerializablePermission
    StreamCorruptedException StreamTokenizer StringBufferInputStream SyncFailedException UTFDataFormatException
    WriteAbortedException Writer`,
  ),
  ...within(
    "java.util",
    `
    ListResourceBundle Properties PropertyPermission PropertyResourceBundle ResourceBundle ServiceLoader Timer
    TimerTask`,
  ),
  ...within(
    "java.util.concurrent",
    `
    AbstractExecutorService BrokenBarrierException CancellationException CompletableFuture CompletionException
    CompletionService CompletionStage CountDownLatch CountedCompleter CyclicBarrier DelayQueue Delayed Exchanger
    ExecutionException Executor ExecutorCompletionService ExecutorService Executors Flow ForkJoinPool ForkJoinTask
    ForkJoinWorkerThread Future FutureTask Phaser RecursiveAction RecursiveTask RejectedExecutionException
    RejectedExecutionHandler RunnableFuture RunnableScheduledFuture ScheduledExecutorService ScheduledFuture
    ScheduledThreadPoolExecutor Semaphore SubmissionPublisher SynchronousQueue ThreadFactory ThreadPoolExecutor`,
  ),
  ...within(
    "java.util.concurrent.atomic",
    "AtomicIntegerFieldUpdater AtomicLongFieldUpdater AtomicReferenceFieldUpdater",
  ),
];

export const UNSUPPORTED_TYPES = [
  ...words("java.lang.annotation java.lang.constant java.nio.charset java.time java.util.random"),
  ...within(
    "java.lang",
    `
    AbstractMethodError Appendable BootstrapMethodError Character.Subset Character.UnicodeBlock
    Character.UnicodeScript ClassCircularityError ClassFormatError ClassNotFoundException Enum.EnumDesc
    EnumConstantNotPresentException IllegalAccessError IllegalAccessException IllegalCallerException
    IllegalMonitorStateException IllegalThreadStateException IncompatibleClassChangeError InstantiationError
    InstantiationException InternalError LayerInstantiationException NoClassDefFoundError NoSuchFieldError
    NoSuchFieldException NoSuchMethodError NoSuchMethodException Readable ReflectiveOperationException
    SecurityException StackTraceElement TypeNotPresentException UnknownError UnsatisfiedLinkError
    UnsupportedClassVersionError VerifyError`,
  ),
  ...within("java.io", "Serial StringReader StringWriter UncheckedIOException"),
  ...within(
    "java.text",
    `
    Annotation AttributedCharacterIterator AttributedString Bidi BreakIterator CharacterIterator ChoiceFormat
    CollationElementIterator CollationKey Collator CompactNumberFormat DateFormat DateFormatSymbols

    DecimalFormatSymbols FieldPosition Format MessageFormat Normalizer NumberFormat.Field NumberFormat.Style
    ParseException ParsePosition
    RuleBasedCollator SimpleDateFormat StringCharacterIterator`,
  ),
  ...within(
    "java.util",
    `
    AbstractCollection AbstractList AbstractQueue AbstractSequentialList AbstractSet  Calendar Currency Date
    Dictionary EventListener EventListenerProxy EventObject Formattable FormattableFlags Formatter
    FormatterClosedException GregorianCalendar HexFormat IdentityHashMap IllformedLocaleException
    InvalidPropertiesFormatException Locale.Builder Locale.Category Locale.FilteringMode Locale.IsoCountryCode
    Locale.LanguageRange MissingResourceException Observable Observer PrimitiveIterator ServiceConfigurationError
    SequencedMap SequencedSet SimpleTimeZone Spliterator Spliterators SplittableRandom TimeZone TooManyListenersException UUID
    UnknownFormatFlagsException WeakHashMap`,
  ),
  ...within(
    "java.util.concurrent",
    `
    ArrayBlockingQueue BlockingDeque BlockingQueue ConcurrentHashMap ConcurrentLinkedDeque ConcurrentLinkedQueue
    ConcurrentMap ConcurrentNavigableMap ConcurrentSkipListMap ConcurrentSkipListSet CopyOnWriteArrayList
    CopyOnWriteArraySet LinkedBlockingDeque LinkedBlockingQueue LinkedTransferQueue PriorityBlockingQueue
    ThreadLocalRandom TimeUnit TimeoutException TransferQueue`,
  ),
  ...within(
    "java.util.concurrent.atomic",
    `
    AtomicIntegerArray AtomicLongArray AtomicMarkableReference AtomicReferenceArray AtomicStampedReference
    DoubleAccumulator DoubleAdder LongAccumulator LongAdder`,
  ),
  ...within(
    "java.util.stream",
    `
    BaseStream Collector.Characteristics DoubleStream.Builder DoubleStream.DoubleMapMultiConsumer IntStream.Builder
    IntStream.IntMapMultiConsumer LongStream.Builder LongStream.LongMapMultiConsumer Stream.Builder StreamSupport`,
  ),
];
