import contentDisposition from "content-disposition";

interface Download {
  filename: string;
  content: Buffer;
  contentType?: string;
}

/** A private document. A PDF opens in the browser, and anything else is saved. */
export function downloadResponse({ filename, content, contentType = "application/pdf" }: Download): Response {
  const type = contentType === "application/pdf" ? "inline" : "attachment";
  return new Response(new Uint8Array(content), {
    headers: {
      "content-type": contentType,
      "content-disposition": contentDisposition(filename, { type }),
      "cache-control": "private, no-store",
      "x-robots-tag": "noindex",
    },
  });
}
