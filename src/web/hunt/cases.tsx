import { useState } from "preact/hooks";
import { Scroller } from "../shared/widgets.tsx";
import type { Table, TestCase } from "./types.ts";

const MARKS = { Success: "✓", Failure: "✕", Inconclusive: "?" };
const RESULT_HEADINGS = new Map([
  ["EXPECTED RESULT", "Expected"],
  ["YOUR RESULT", "Yours"],
  ["RESULT", "Result"],
]);

function Details({ row }: { row: TestCase }) {
  const parts = { Exception: row.exception, "Stack trace": row.stackTrace, Output: row.output, Test: row.code };
  return (
    <dl class="details">
      {row.message && <p>{row.message}</p>}
      {Object.entries(parts).map(
        ([title, text]) =>
          text && (
            <div key={title}>
              <dt>{title}</dt>
              <dd>
                <pre>{text}</pre>
              </dd>
            </div>
          ),
      )}
    </dl>
  );
}

/** An exception's name may break between its words, or two of them would not fit side by side. */
function Value({ text }: { text: string }) {
  const words = /^\w+(Exception|Error)$/.test(text) ? text.split(/(?=[A-Z])/) : [text];
  return <>{words.flatMap((word, i) => [word, <wbr key={i} />])}</>;
}

function Row({ row, names }: { row: TestCase; names: string[] }) {
  const [open, setOpen] = useState(false);
  const remark = row.summary === "Mismatch" || row.values?.includes(row.summary) ? "" : row.summary;
  return (
    <>
      <tr class={row.status}>
        <td class="mark">
          <span role="img" aria-label={row.status}>
            {MARKS[row.status]}
          </span>
        </td>
        {names.map((name, i) => (
          <td key={name} class={name === "YOUR RESULT" ? "actual" : ""}>
            <Value text={row.values?.[i] ?? ""} />
          </td>
        ))}
        <td class="remark">
          <button type="button" class="quiet" aria-expanded={open} onClick={() => setOpen(!open)}>
            {remark.split(/[:(]/)[0] || (row.output ? "Output" : "More")}
          </button>
        </td>
      </tr>
      {open && (
        <tr>
          <td colSpan={names.length + 2}>
            <Details row={row} />
          </td>
        </tr>
      )}
    </>
  );
}

export function Cases({ table }: { table: Table }) {
  const names = table.names ?? [];
  return (
    <Scroller label="Inputs and results">
      <table class="cases">
        <thead>
          <tr>
            <td />
            {names.map((name) => (
              <th key={name}>{RESULT_HEADINGS.get(name) ?? <code>{name}</code>}</th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {table.testCases.map((row) => (
            <Row key={JSON.stringify(row.values)} row={row} names={names} />
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
