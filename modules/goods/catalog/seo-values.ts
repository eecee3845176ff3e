/** What a product or a category tells search engines. Blank text follows its name and description. */
export interface SeoFields {
  seoTitle: string;
  seoDescription: string;
  noindex: boolean;
}

export function seoFieldsOf(record: SeoFields | null): SeoFields {
  const { seoTitle = "", seoDescription = "", noindex = false } = record ?? {};
  return { seoTitle, seoDescription, noindex };
}

/** About as much of a text as a search result shows, cut between words. */
export function excerpt(text: string, max = 160): string {
  const letters = [
    ...text
      .replace(/\s+/g, " ")
      .trim()
      .slice(0, max * 2),
  ];
  return letters.length <= max
    ? letters.join("")
    : `${letters
        .slice(0, max)
        .join("")
        .replace(/\s\S{0,20}$/, "")}…`;
}
