import { SaxesParser } from "saxes";
import { refuse } from "@/platform/errors/refusal";

const MAX_DEPTH = 40;
const MAX_HELD_ELEMENTS = 500_000;

/** An element, without its namespace. */
export interface XmlNode {
  name: string;
  text: string;
  attributes: Record<string, string>;
  children: XmlNode[];
}

/** The elements at a path such as "RmtInf/Ustrd". */
export function nodesAt(node: XmlNode | undefined, path: string): XmlNode[] {
  let found = node ? [node] : [];
  for (const step of path.split("/")) {
    found = found.flatMap(({ children }) => children.filter(({ name }) => name === step));
  }
  return found;
}

/** The texts at all of these paths that are not blank. */
export function textsAt(node: XmlNode | undefined, ...paths: string[]): string[] {
  return paths.flatMap((path) => nodesAt(node, path).flatMap(({ text }) => text.trim() || []));
}

export function textAt(node: XmlNode | undefined, ...paths: string[]): string {
  return textsAt(node, ...paths)[0] ?? "";
}

/**
 * Hands over each element of one name as it ends, with its parent as far as that has been read. They are not
 * kept, so memory does not grow with their number. Gives the rest of the document.
 */
export function readXml(xml: string, name: string, take: (node: XmlNode, parent: XmlNode) => void): XmlNode {
  const document: XmlNode = { name: "", text: "", attributes: {}, children: [] };
  const open = [document];
  const current = (): XmlNode => open.at(-1) ?? document;
  const parser = new SaxesParser();
  const fail = (): never => refuse("BROKEN_XML", undefined, { line: parser.line });
  let held = 0;
  let heldBefore = 0;
  parser.on("error", fail);
  parser.on("text", (text) => (current().text += text));
  parser.on("cdata", (text) => (current().text += text));
  parser.on("opentag", (tag) => {
    const node = { name: tag.name.replace(/^.*:/, ""), text: "", attributes: tag.attributes, children: [] };
    if (node.name === name) heldBefore = held;
    else current().children.push(node);
    if (open.push(node) > MAX_DEPTH || ++held > MAX_HELD_ELEMENTS) {
      refuse("XML_TOO_COMPLEX", undefined, { depth: MAX_DEPTH, elements: MAX_HELD_ELEMENTS });
    }
  });
  parser.on("closetag", () => {
    const node = open.pop();
    if (node?.name !== name) return;
    take(node, current());
    held = heldBefore;
  });
  parser.write(xml.trimStart()).close();
  return document;
}
