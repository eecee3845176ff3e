import { escapeXml } from "@/platform/text/html";
import { paragraphs } from "./headings";

const MAX_NAME_LENGTH = 150;

/** A closing tag, or an element that needs none. "<a pencil wide" and "<sales@example.com>" are neither. */
const MARKUP = /<\/[a-z][a-z\d]*>|<(br|hr|p|li|ul|ol|div)\s*\/?>|<(img|p|div|br)\s+[a-z-]+=["']/i;
const ENTITY = /&([a-z]{2,8}|#\d{2,6}|#x[\da-f]{2,5});/i;

/** A description that may be HTML or typed text. Typed text keeps every character, and its paragraphs. */
export function asHtml(text: string): string {
  if (MARKUP.test(text) || !/[<>\n]/.test(text)) return text;
  return paragraphs(ENTITY.test(text) ? text.replaceAll("<", "&lt;") : escapeXml(text));
}

/** Suppliers' lists often call the name a description. */
export function canBeName(text: string | undefined): boolean {
  return Boolean(text && text.length <= MAX_NAME_LENGTH && !text.includes("\n") && !MARKUP.test(text));
}
