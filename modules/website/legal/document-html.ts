import {
  allBlocks,
  type Block,
  fieldsOfBlock,
  type PageDocument,
} from "@/modules/website/documents/document";
import { escapeXml, sanitizeHtml } from "@/platform/text/html";

const HEADING = /\.(heading|title|question)$/;
const BUTTON = /Label$/;

function blockHtml(block: Block, pageTitle: string): string {
  const parts = fieldsOfBlock(block).map(({ key, spec, value }) => {
    if (typeof value !== "string" || value === pageTitle || BUTTON.test(key)) return "";
    if (spec.kind === "rich") return value;
    if (spec.kind !== "line" && spec.kind !== "text") return "";
    const text = escapeXml(value).replaceAll("\n", "<br>");
    return HEADING.test(key) ? `<h2>${text}</h2>` : `<p>${text}</p>`;
  });
  return parts.join("");
}

/** A page's words in reading order, as HTML that needs no block, picture or other page in order to be shown. */
export function documentHtml(document: PageDocument, sections: Map<number, PageDocument>): string {
  const blocks = allBlocks(document.content).flatMap((block) =>
    block.type === "section" ? allBlocks(sections.get(Number(block.props.section))?.content ?? []) : [block],
  );
  return sanitizeHtml(blocks.map((block) => blockHtml(block, document.root.props.title)).join(""));
}
