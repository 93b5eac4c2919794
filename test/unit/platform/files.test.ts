import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readRoster, writeCsv } from "../../../src/platform/csv.ts";
import { ApiError } from "../../../src/platform/errors.ts";
import { decodeText } from "../../../src/platform/text.ts";

const COLUMNS = { name: ["name", "group name", "group"], token: ["token"] };
const cellsOf = (text) => readRoster(text, COLUMNS).map((row) => row.cells);

describe("decodeText", () => {
  const text = "name\r\nZoë 李\rend\n";
  const utf16 = (value) => Buffer.from(value, "utf16le");

  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${text}`)],
    ["UTF-16 LE", utf16(`\uFEFF${text}`)],
    ["UTF-16 BE", utf16(`\uFEFF${text}`).swap16()],
    ["UTF-16 LE with no mark", utf16(text)],
    ["UTF-16 BE with no mark", utf16(text).swap16()],
  ])("reads %s", (_name, bytes) => {
    expect(decodeText(bytes)).toBe("name\nZoë 李\nend\n");
  });

  test.each([
    ["windows-1252", "latin1"],
    ["utf-16", "utf8"],
  ])("reads XML that declares %s and is saved as %s", (declared, actual) => {
    const xml = `<?xml version="1.0" encoding="${declared}"?><a>Zoë</a>`;
    expect(decodeText(Buffer.from(xml, actual))).toBe(xml);
  });

  test("reads a legacy code page only when it is named", () => {
    const bytes = Buffer.from("name\nZoë", "latin1");
    expect(() => decodeText(bytes)).toThrow("Line 2 is not valid UTF-8");
    expect(decodeText(bytes, "windows-1252")).toBe("name\nZoë");
    expect(() => decodeText(bytes, "klingon")).toThrow('Unknown encoding "klingon"');
  });
});

describe("readRoster", () => {
  test.each([
    ["commas", 'name,token\n"Red, Inc",t1\nBlue,\n'],
    ["semicolons", "Name;Token\nRed, Inc;t1\nBlue;"],
    ["no-break spaces", "name;token\nRed,\u00A0Inc;t1\nBlue\u00A0;"],
    ["tabs", "NAME\tTOKEN\nRed, Inc\tt1\nBlue\n"],
    ["tabs and an empty first column", "\tname\ttoken\n\tRed, Inc\tt1\n\tBlue\t\n"],
    ["Excel's separator line", "sep=;\nname;token\nRed, Inc;t1\nBlue;\n"],
    ["a title and empty rows", 'Spring "roster, final;;\n\nGroup_Name;token;\n;;\nRed, Inc;t1;\n\nBlue;;\n;;'],
    ["a title that looks like a heading", "Group;\nname;token\nRed, Inc;t1\nBlue;"],
    ["other columns and spaces", 'token , email, Group\n t1 , a@example.org, "Red, Inc"\n,, Blue '],
  ])("reads %s", (_name, text) => {
    expect(cellsOf(text)).toEqual([
      { name: "Red, Inc", token: "t1" },
      { name: "Blue", token: "" },
    ]);
  });

  test("reads a single column, in which a comma is part of the name", () => {
    expect(cellsOf('name\nRed, Inc\n"Blue; Co"').map((row) => row.name)).toEqual(["Red, Inc", "Blue; Co"]);
  });

  test("keeps a row whose name is also a heading", () => {
    expect(cellsOf("name\nRed\ngroup, two\n").map((row) => row.name)).toEqual(["Red", "group, two"]);
  });

  test("gives each row its line in the file", () => {
    expect(readRoster("Title\n\nname\nRed\n\nBlue", COLUMNS).map((row) => row.line)).toEqual([4, 6]);
  });

  test.each([
    ["Red\nBlue", 'a column named "name"'],
    ["name,token\nRed, Inc,t1", "Line 2 has more cells than the header"],
    ['name,token\n"Red,t1\nBlue,t2', "not valid CSV"],
  ])("refuses %j", (text, message) => {
    expect(() => cellsOf(text)).toThrow(message);
  });

  test("refuses any other text with a message or reads it", () => {
    const piece = fc.constantFrom("name", "token", ",", ";", "\t", '"', "\n", " ", "x", "\0");
    const property = fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
      try {
        for (const row of cellsOf(pieces.join(""))) expect(Object.keys(row)).toEqual(["name", "token"]);
      } catch (error) {
        expect(error).toBeInstanceOf(ApiError);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe("writeCsv", () => {
  test("keeps formulas as text and numbers as numbers", () => {
    expect(writeCsv([["=1+1", " @x", "a;=b", -1.5, null, false]])).toBe(`\uFEFF'=1+1,' @x,"a;=b",-1.5,,false\r\n`);
  });

  test("writes what readRoster reads back", () => {
    const names = ["=SUM(A1)", "-minus", 'say "hi"', "a,b;c", "two\nlines", "Zoë"];
    const file = Buffer.from(writeCsv([["name", "token"], ...names.map((name) => [name, ""])]));
    expect(cellsOf(decodeText(file)).map((row) => row.name)).toEqual(names);
  });
});
