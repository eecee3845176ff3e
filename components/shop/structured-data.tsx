import type { ReactNode } from "react";

/** `<` is escaped, so that no text in the data can end the script. */
export function StructuredData({ data }: { data: object }): ReactNode {
  const json = JSON.stringify({ "@context": "https://schema.org", ...data }).replaceAll("<", "\\u003c");
  return <script type="application/ld+json" dangerouslySetInnerHTML={{ __html: json }} />;
}
