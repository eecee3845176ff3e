import { escapeXml } from "@/platform/text/html";

function linked(line: string): string {
  return line
    .split(/(https?:\/\/[^\s<>"]*[^\s<>".,;:!?)])/)
    .map((part, index) =>
      index % 2
        ? `<a href="${escapeXml(part)}" style="color:inherit;word-break:break-all">${escapeXml(part)}</a>`
        : escapeXml(part),
    )
    .join("");
}

/** A mail's text as a plain page that loads nothing. Whatever is in the text stays text. */
export function mailHtml(text: string, shop: string, language: string): string {
  const paragraphs = text
    .split(/\n{2,}/)
    .map((part) => `<p dir="auto" style="margin:0 0 16px">${part.split("\n").map(linked).join("<br>")}</p>`);
  return `<!doctype html><html lang="${escapeXml(language)}"><meta name="viewport" content="width=device-width"><title>${escapeXml(shop)}</title>
<body style="margin:0;padding:24px 12px;background:#f5f5f2;color:#1c2421;font:16px/1.5 system-ui,sans-serif">
<div style="max-width:560px;margin:auto;padding:28px 28px 12px;border-radius:12px;background:#fff">
<p dir="auto" style="margin:0 0 20px;font-size:20px;font-weight:600">${escapeXml(shop)}</p>${paragraphs.join("")}</div></body></html>`;
}
