import { CsvError, parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { ApiError } from "./errors.ts";

export interface RosterRow<Column extends string> {
  line: number;
  /** Trimmed. Empty where the cell is empty or the file lacks the column. */
  cells: Record<Column, string>;
}

/** Each column with the headings that it may go by, the preferred one first. The first column is required. */
type Columns<Column extends string> = Record<Column, readonly string[]>;

// A header of one column shows no delimiter and gets the first of these, so its rows keep their commas.
const DELIMITERS = ["\t", ",", ";", "|"];
const HEADER_SEARCH_LINES = 20;
const FORMULA_ESCAPE = /^'(?=[=+\-@])/;

const simplify = (heading: string) => heading.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

/** Names that look the same must be the same, or importing a roster again would add its people twice. */
const tidy = (cell: string) => cell.replaceAll("\u00A0", " ").trim().replace(FORMULA_ESCAPE, "").normalize();

function parseRecords(text: string, delimiter: string): { record: string[]; info: { lines: number } }[] {
  const options = { delimiter, info: true, relax_column_count: true, relax_quotes: true, ltrim: delimiter !== "\t" };
  return parse(text, options) as unknown as ReturnType<typeof parseRecords>;
}

/** A line read as a header, by the delimiter that splits it most. */
function readHeader(line: string, index: number) {
  const readings = DELIMITERS.map((delimiter) => {
    try {
      return { index, delimiter, names: (parseRecords(line, delimiter)[0]?.record ?? []).map(simplify) };
    } catch {
      return { index, delimiter, names: [] };
    }
  });
  return readings.sort((a, b) => b.names.length - a.names.length)[0]!;
}

function findHeader(lines: string[], required: readonly string[], known: readonly string[]) {
  const matches = ({ names }: { names: string[] }, headings: readonly string[]) =>
    names.filter((name) => headings.map(simplify).includes(name)).length;
  // A title such as "Group" above the real header also matches, so the row with the most known headings wins.
  return lines
    .slice(0, HEADER_SEARCH_LINES)
    .map(readHeader)
    .filter((header) => matches(header, required) > 0)
    .sort((a, b) => matches(b, known) - matches(a, known))[0];
}

/** Reads a roster as spreadsheets save it: any common delimiter, title rows, empty rows, headings in any case. */
export function readRoster<Column extends string>(text: string, columns: Columns<Column>): RosterRow<Column>[] {
  const entries = Object.entries(columns) as [Column, readonly string[]][];
  const required = entries[0]![1];
  const lines = text.split("\n");
  const header = findHeader(
    lines,
    required,
    entries.flatMap(([, headings]) => headings),
  );
  if (!header) {
    throw new ApiError(
      400,
      `The roster needs a header row with a column named ${required.map((name) => `"${name}"`).join(" or ")}.`,
    );
  }
  const positions = entries.map(([column, headings]) => {
    const position = headings.map((heading) => header.names.indexOf(simplify(heading))).find((found) => found >= 0);
    return [column, position ?? -1] as const;
  });
  const linesAbove = header.index + 1;
  return parseBody(lines, linesAbove, header.delimiter)
    .filter(({ record }) => record.some((cell) => cell.trim() !== ""))
    .map(({ record, info }) => {
      if (record.slice(header.names.length).some((cell) => cell.trim() !== "")) {
        const fix = `Put quotes around a value that contains "${header.delimiter}".`;
        throw new ApiError(400, `Line ${info.lines} has more cells than the header. ${fix}`);
      }
      const cells = positions.map(([column, at]) => [column, tidy(record[at] ?? "")]);
      return { line: info.lines, cells: Object.fromEntries(cells) };
    });
}

function parseBody(lines: string[], linesAbove: number, delimiter: string) {
  try {
    // Blank lines in place of the header keep the parser's line numbers true.
    return parseRecords("\n".repeat(linesAbove) + lines.slice(linesAbove).join("\n"), delimiter);
  } catch (error) {
    if (error instanceof CsvError) throw new ApiError(400, `The roster is not valid CSV. ${error.message}`);
    throw error;
  }
}

export type CsvCell = string | number | boolean | null | undefined;

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. The BOM makes Excel read UTF-8. */
export function writeCsv(rows: CsvCell[][]): string {
  const asText = (cell: CsvCell) =>
    typeof cell === "string" && /^(\s*[=+\-@＝＋－＠]|[\t\r])/.test(cell) ? `'${cell}` : cell;
  return stringify(
    rows.map((row) => row.map(asText)),
    { bom: true, record_delimiter: "windows", quoted_match: /[;\t\r\n]/, cast: { boolean: String } },
  );
}

export function csvResponse(rows: CsvCell[][], fileName: string): Response {
  return new Response(writeCsv(rows), {
    headers: {
      "Content-Type": "text/csv; charset=utf-8",
      "Content-Disposition": `attachment; filename="${fileName.replace(/[^\w.-]+/g, "_")}"`,
    },
  });
}
