import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readUniverse } from "../../../src/hunt/universes/read.ts";
import { writeXml } from "../../../src/hunt/universes/xml.ts";
import { ApiError } from "../../../src/platform/errors.ts";
import { mutationsOf } from "../../support/hunt/mutations.ts";
import { contestText } from "../../support/hunt/universes.ts";

const LEVEL = "#level L\n#code\nstarter\n#secret\nsecret\n";
const xmlLevel = (inside) => `<universe>\n<world>\n<level>\n${inside}\n</level></world></universe>`;
const CODE = "<code>a</code><secret>b</secret>";

describe("designer's text", () => {
  it("takes a lone level", () => {
    expect(readUniverse(LEVEL)).toMatchObject({
      name: "Untitled universe",
      worlds: [
        {
          name: "World 1",
          levels: [{ description: "L", multiplier: 1, secret: { language: "CSharp", text: "secret\n", line: 5 } }],
        },
      ],
    });
  });

  it("reads every directive, and leaves C#'s own in the code", () => {
    const design = readUniverse(`// A comment
#Zone  My   zone
#start 2027-03-01T09:00-08:00
#end 1900000000
#sector S
#level First line
second line
#multiplier 4
#hint One
// Another comment
#hint Two
#code[Java]

java
#code C#
#region r
#endregion
#secret [csharp]
secret`);
    expect(design).toMatchObject({
      name: "My zone",
      startTime: Date.UTC(2027, 2, 1, 17) / 1000,
      endTime: 1_900_000_000,
    });
    expect(design.worlds[0].levels[0]).toMatchObject({
      description: "First line\nsecond line",
      multiplier: 4,
      hints: ["One", "Two"],
      starters: [
        { language: "Java", text: "java\n", line: 14 },
        { language: "CSharp", text: "#region r\n#endregion\n" },
      ],
    });
  });

  it.each([
    ["class P {}", "Line 1: This text belongs to nothing."],
    ["#zone Z", "Line 1: The universe has no levels."],
    ["#code\nx", "Line 1: #code must follow a #level."],
    [`#sector Empty\n#sector S\n${LEVEL}`, "Line 1: This world has no levels."],
    [`${LEVEL}#levle Next`, "Line 6: Unknown directive #levle."],
    [`${LEVEL}#level Next\n#code\nx`, "Line 6, level 1.2 (Next): It has no secret."],
    ["#level L\n#secret\nx", "Line 1, level 1.1 (L): It has no starter code."],
    [`${LEVEL}#secret\nx`, "Line 6, level 1.1 (L): It has a second secret."],
    [`${LEVEL}#code [C#]\nx`, "Line 7, level 1.1 (L): It has a second C# starter."],
    [`${LEVEL}#code [F#]\nx`, "Line 6, level 1.1 (L): The language must be C# or Java."],
    [`${LEVEL}#multiplier 1.5`, "Line 6, level 1.1 (L): The multiplier must be"],
    [`#end 2027-03-01 09:00\n${LEVEL}`, "Line 1: A time must be epoch seconds or a time with its zone"],
    [`#end 2027-02-30T09:00Z\n${LEVEL}`, "Line 1: A time must be"],
    [`#start 20\n#end 10\n${LEVEL}`, "Line 2: The end time must be after the start time."],
    [`#logo-menu javascript:alert(1)\n${LEVEL}`, "Line 1: A logo must be an http or https URL"],
    [`${LEVEL}\0`, "Line 6: There is a control character."],
    [LEVEL.repeat(1001), "Line 5001: A universe may have 1000 levels."],
  ])("names fault %#", (text, message) => {
    expect(() => readUniverse(text)).toThrow(message);
  });
});

describe("XML", () => {
  it("decodes references once, leaves CDATA alone, and knows where code starts", () => {
    const [level] = readUniverse(
      xmlLevel(
        "<description>&amp;lt; &#233;&#x1F600; 007</description><!-- <!DOCTYPE -->\n<code>a &lt; b</code><secret language='Java'>\n<![CDATA[\n&lt; <!DOCTYPE]]></secret>",
      ),
    ).worlds[0].levels;
    expect(level).toMatchObject({
      line: 3,
      description: "&lt; é😀 007",
      starters: [{ text: "a < b\n", line: 5 }],
      secret: { language: "Java", text: "&lt; <!DOCTYPE\n", line: 7 },
    });
  });

  it.each([
    [
      '<?xml version="1.0"?>\n<!DOCTYPE u [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]><universe name="&b;"/>',
      "Line 2: DOCTYPE",
    ],
    ['<!DOCTYPE u [<!ENTITY f SYSTEM "other.xml">]><universe>&f;</universe>', "Line 1: DOCTYPE"],
    [xmlLevel(`<hint>&nbsp;</hint>${CODE}`), 'Line 4: "&nbsp;" is not a reference'],
    [xmlLevel("<code>a</secret>"), "Line 4: The XML is not well-formed."],
    [xmlLevel(`<hints/>${CODE}`), "Line 4: <hints> cannot be in <level>"],
    [xmlLevel("<code>a</code>"), "Line 3, level 1.1: It has no secret."],
    ['<universe endtime="5"/>', 'Line 1: <universe> has no attribute "endtime".'],
    ["<zone/>", "Line 1: The root must be one <universe>."],
    ["<a>".repeat(20_000) + "</a>".repeat(20_000), "Line 1: "],
  ])("names fault %#", (text, message) => {
    expect(() => readUniverse(text)).toThrow(message);
  });
});

it("refuses a mutated file clearly, or else writes XML that reads back the same", () => {
  const text = contestText("#end 2099-01-01T00:00Z\n#logo-menu https://example.org/?a&b\n");
  const read = (mutated) => {
    try {
      return readUniverse(mutated);
    } catch (error) {
      expect(error).toBeInstanceOf(ApiError);
    }
  };
  const withoutLines = (design) => JSON.stringify(design, (key, value) => (key === "line" ? undefined : value));
  fc.assert(
    fc.property(fc.oneof(mutationsOf(text), mutationsOf(writeXml(readUniverse(text)))), (mutated) => {
      const design = read(mutated);
      if (design) expect(withoutLines(readUniverse(writeXml(design)))).toBe(withoutLines(design));
    }),
    { seed: 2014, numRuns: 2000 },
  );
});
