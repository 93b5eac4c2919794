import { ApiError } from "./errors.ts";

const SNIFFED_BYTES = 256;

function detectEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return "utf-8";
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // UTF-16 with no mark shows itself by the zero bytes of its ASCII characters.
  const head = bytes.subarray(0, SNIFFED_BYTES);
  if (!head.includes(0)) return undefined;
  const mostlyZero = (parity: number) =>
    head.filter((byte, i) => i % 2 === parity && byte === 0).length > head.length / 4;
  if (mostlyZero(1)) return "utf-16le";
  return mostlyZero(0) ? "utf-16be" : undefined;
}

/** A declaration that reads as ASCII is not in UTF-16, whatever it says: .NET writes "utf-16" into any file. */
function declaredByXml(bytes: Uint8Array): string | undefined {
  if (bytes[0] !== "<".charCodeAt(0)) return undefined;
  const head = String.fromCharCode(...bytes.subarray(0, SNIFFED_BYTES));
  return /^<\?xml[^>]*\sencoding\s*=\s*["'](?!utf-16)([\w.-]+)/i.exec(head)?.[1];
}

function decoderFor(encoding: string) {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: false });
  } catch {
    throw new ApiError(400, `Unknown encoding "${encoding}". Try utf-8, utf-16 or windows-1252.`);
  }
}

/**
 * A user's file as text with `\n` line ends. UTF-8 and UTF-16 are detected. A legacy code page cannot be told
 * from its bytes, so it must be named, in `encoding` or an XML declaration; otherwise the refusal gives the line.
 */
export function decodeText(bytes: Uint8Array, encoding?: string): string {
  const decoder = decoderFor(detectEncoding(bytes) ?? encoding ?? declaredByXml(bytes) ?? "utf-8");
  try {
    return decoder.decode(bytes).replace(/\r\n?/g, "\n");
  } catch {
    const lines = new TextDecoder(decoder.encoding).decode(bytes).split(/\r\n?|\n/);
    const line = lines.findIndex((text) => text.includes("\uFFFD")) + 1;
    throw new ApiError(
      400,
      `Line ${line} is not valid ${decoder.encoding.toUpperCase()}. Save the file as UTF-8, or name its encoding (such as windows-1252).`,
    );
  }
}
