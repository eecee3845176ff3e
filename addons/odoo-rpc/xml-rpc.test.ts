import fc from "fast-check";
import { expect, test } from "vitest";
import { Fault } from "./fault";
import { Double, readCall, valueXml } from "./xml-rpc";

const callWith = (xml: string) =>
  `<methodCall><methodName>m</methodName><params><param>${xml}</param></params></methodCall>`;
const read = (xml: string) => readCall(callWith(xml)).params[0];

const text = fc.string({
  unit: fc.constantFrom(..."a <>&'\"\n\r\té🌹", "]]>", "&amp;", "</string>", "__proto__"),
});
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    ...[text, fc.boolean(), fc.maxSafeInteger(), fc.double({ noNaN: true, min: 1e-9, max: 1e22 })],
    fc.array(tie("value"), { maxLength: 4 }),
    fc.dictionary(text, tie("value"), { maxKeys: 4 }),
  ),
}));

test("what is written is read back", () => {
  fc.assert(
    fc.property(
      value,
      (given) => void expect(JSON.stringify(read(valueXml(given)))).toBe(JSON.stringify(given)),
    ),
  );
});

test("any text gives well-formed XML", () => {
  fc.assert(fc.property(fc.string({ unit: "binary" }), (given) => typeof read(valueXml(given)) === "string"));
});

test("a damaged call is read or is a fault", () => {
  fc.assert(
    fc.property(value, fc.nat(), fc.nat(20), (given, place, length) => {
      const xml = callWith(valueXml(given));
      try {
        readCall(xml.slice(0, place % xml.length) + xml.slice((place % xml.length) + length));
      } catch (error) {
        expect(error).toBeInstanceOf(Fault);
      }
    }),
  );
});

test.each([
  [" bare ", " bare "],
  ["\n<i4> 7 </i4>\n", 7],
  ["<nil/>", null],
  ["<string><![CDATA[<b>]]></string>", "<b>"],
  ["<array><data/></array>", []],
  ["<dateTime.iso8601>20260131T12:00:00</dateTime.iso8601>", "2026-01-31 12:00:00"],
])("other writers' %j is understood", (xml, meant) => {
  expect(read(`<value>${xml}</value>`)).toEqual(meant);
});

test("a whole float stays a float, and nothing is false", () => {
  expect(valueXml([new Double(2), null])).toMatch(/<double>2<.*<boolean>0</);
});

test("document types, deep nesting and false numbers are faults", () => {
  expect(() => readCall(`<!DOCTYPE a>${callWith("<value/>")}`)).toThrow("document type");
  expect(() => read("<value>".repeat(300))).toThrow("nested");
  expect(() => read("<value><int>many</int></value>")).toThrow("not a number");
});
