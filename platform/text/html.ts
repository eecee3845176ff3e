import sanitize from "sanitize-html";

const INLINE = ["a", "b", "strong", "i", "em", "u", "s", "sub", "sup", "code", "br"];
const BLOCKS = ["p", "h2", "h3", "h4", "ul", "ol", "li", "blockquote", "hr", "div"];
const TABLES = ["table", "thead", "tbody", "tr", "th", "td"];

/** Keeps formatting, and drops everything that runs, loads or restyles. */
export function sanitizeHtml(html: string): string {
  return sanitize(html, {
    allowedTags: [...INLINE, ...BLOCKS, ...TABLES],
    allowedAttributes: { a: ["href"], td: ["colspan", "rowspan"], th: ["colspan", "rowspan"] },
    allowedSchemes: ["http", "https", "mailto", "tel"],
    transformTags: { h1: "h2", h5: "h4", h6: "h4" },
    exclusiveFilter: ({ tag, text }) => /^(a|p|li|h\d)$/.test(tag) && text.trim() === "",
    nestingLimit: 30,
  }).trim();
}

const ENTITIES: Record<string, string> = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"' };

/** The words of HTML that `sanitizeHtml` wrote. */
export function plainText(sanitized: string): string {
  return sanitized
    .replace(/<\/(p|li|h\d|div|td|th)>|<br \/>/g, " ")
    .replace(/<[^>]*>/g, "")
    .replace(/&\w+;/g, (entity) => ENTITIES[entity] ?? entity)
    .replace(/\s+/g, " ")
    .trim();
}

export function escapeXml(text: string): string {
  const named: Record<string, string> = { "&": "amp", "<": "lt", ">": "gt", '"': "quot", "'": "apos" };
  // XML 1.0 has no way to write most control characters.
  return text
    .replace(/(?![\t\n\r])[\p{Control}\ufffe\uffff]/gu, "")
    .replace(/[&<>"']/g, (character) => `&${named[character]};`);
}
