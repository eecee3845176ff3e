import { SaxesParser } from "saxes";
import { at, decimal, escapeXml } from "@/kit";
import { fail, type Fault, FAULTS, isStruct, shown } from "./fault";

const MAX_DEPTH = 200;

interface Element {
  name: string;
  text: string;
  children: Element[];
}

/** A number that must travel as a float, even when it is whole. */
export class Double {
  constructor(readonly value: number) {}

  toJSON(): number {
    return this.value;
  }
}

function parseXml(xml: string): Element {
  const open: Element[] = [{ name: "", text: "", children: [] }];
  const parser = new SaxesParser();
  const addText = (text: string): void => void (at(open, -1).text += text);
  parser.on("doctype", () => fail("A document type is not allowed in XML-RPC."));
  parser.on("error", (error) => fail(`The request is not well-formed XML: ${error.message}`));
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("closetag", () => void open.pop());
  parser.on("opentag", ({ name }) => {
    const element = { name: name.replace(/.*:/, ""), text: "", children: [] };
    at(open, -1).children.push(element);
    if (open.push(element) > MAX_DEPTH) fail(`The request is nested more than ${MAX_DEPTH} elements deep.`);
  });
  parser.write(xml).close();
  return at(open, 0);
}

function child(parent: Element, name: string): Element {
  return (
    parent.children.find((one) => one.name === name) ??
    fail(`<${name}> is missing from <${parent.name || "xml"}>.`)
  );
}

function readValue({ children: [typed], text }: Element): unknown {
  if (!typed) return text;
  switch (typed.name) {
    case "string":
    case "base64":
      return typed.text;
    case "nil":
      return null;
    case "boolean":
      return typed.text.trim() === "1";
    case "int":
    case "i4":
    case "i8":
    case "double":
      return typed.text.trim() && Number.isFinite(Number(typed.text))
        ? Number(typed.text)
        : fail(`${shown(typed.text)} is not a number.`);
    case "dateTime.iso8601":
      return typed.text.trim().replace(/^(\d{4})-?(\d\d)-?(\d\d)T/, "$1-$2-$3 ");
    case "array":
      return (typed.children[0]?.children ?? []).map(readValue);
    case "struct":
      return Object.fromEntries(
        typed.children.map((member) => [child(member, "name").text, readValue(child(member, "value"))]),
      );
    default:
      return fail(`<${typed.name}> is not an XML-RPC type.`);
  }
}

export function readCall(xml: string): { method: string; params: unknown[] } {
  const call = child(parseXml(xml), "methodCall");
  const params = call.children.find(({ name }) => name === "params")?.children ?? [];
  return {
    method: child(call, "methodName").text.trim(),
    params: params.map((param) => readValue(child(param, "value"))),
  };
}

/** A parser would turn a bare carriage return into a line feed. */
const textXml = (text: string): string => escapeXml(text).replaceAll("\r", "&#13;");

function typedXml(value: unknown): string {
  if (typeof value === "string") return `<string>${textXml(value)}</string>`;
  if (value instanceof Double) return `<double>${decimal(value.value).toFixed()}</double>`;
  if (typeof value === "number")
    return Number.isInteger(value) && Math.abs(value) < 2 ** 31
      ? `<int>${value}</int>`
      : typedXml(new Double(value));
  if (Array.isArray(value)) return `<array><data>${value.map(valueXml).join("")}</data></array>`;
  if (isStruct(value))
    return `<struct>${Object.entries(value)
      .flatMap(([name, part]) =>
        part === undefined ? [] : [`<member><name>${textXml(name)}</name>${valueXml(part)}</member>`],
      )
      .join("")}</struct>`;
  return `<boolean>${value ? 1 : 0}</boolean>`;
}

export function valueXml(value: unknown): string {
  return `<value>${typedXml(value)}</value>`;
}

export function answerXml(value: unknown): string {
  return `<?xml version="1.0"?><methodResponse><params><param>${valueXml(value)}</param></params></methodResponse>`;
}

export function faultXml({ kind, message }: Fault): string {
  return `<?xml version="1.0"?><methodResponse><fault>${valueXml({ faultCode: FAULTS[kind].code, faultString: message })}</fault></methodResponse>`;
}
