import * as fc from "fast-check";

const FRAGMENTS = [
  ...[
    "",
    "\n",
    "\0",
    "\uFEFF",
    "\uD800",
    "😀",
    '"',
    "'",
    ",",
    ";",
    "\\",
    "\\u0000",
    "null",
    "-1",
    "1e999",
    "__proto__",
  ],
  ...[
    "<",
    ">",
    "&",
    "&#0;",
    "&#13;",
    "&#x110000;",
    "]]>",
    "<![CDATA[",
    "<!--",
    "<?x?>",
    "<level/>",
    "<__proto__/>",
    " constructor='1'",
  ],
  ...["\n#level", "\n#code", "\n#secret [Java]\n", "\n#sector\n", "\n#hint\n", "\n#zone\n", "{", "}"],
];

/** The text with a few stretches replaced by troublesome fragments, or by copies of its other parts. */
export function mutationsOf(text) {
  const place = fc.noBias(fc.nat(text.length));
  const copied = fc.tuple(place, fc.nat(80)).map(([start, length]) => text.slice(start, start + length));
  const edit = fc.tuple(place, fc.oneof(fc.constant(0), fc.nat(12)), fc.oneof(fc.constantFrom(...FRAGMENTS), copied));
  return fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) => edits.reduce((now, [at, cut, insert]) => now.slice(0, at) + insert + now.slice(at + cut), text));
}
