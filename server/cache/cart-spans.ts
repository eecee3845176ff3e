import { CART_MARKS } from "@/platform/cache/cart-marks";
import { translator } from "@/platform/language/i18n";

type Part = keyof typeof CART_MARKS;

/** The bytes of a page that show the visitor's cart. */
export interface CartSpans {
  languages: [language: string, fallback: string | undefined];
  spans: { part: Part; start: number; end: number }[];
}

export function findCartMarks(body: Buffer, languages: CartSpans["languages"]): CartSpans {
  const spans: CartSpans["spans"] = [];
  for (const part of Object.keys(CART_MARKS) as Part[]) {
    const mark = Buffer.from(CART_MARKS[part]);
    for (let start = body.indexOf(mark); start >= 0; start = body.indexOf(mark, start + mark.length))
      spans.push({ part, start, end: start + mark.length });
  }
  return { languages, spans: spans.sort((a, b) => a.start - b.start) };
}

/** The same bytes go into HTML and into React's data, so the label keeps only what neither would escape. */
function labelFor({ languages }: CartSpans, count: number): string {
  const label = translator(...languages)("frame.cartWithCount", { count });
  return label
    .replaceAll("'", "’")
    .replace(/[^\p{Letter}\p{Mark}\p{Number}\p{Space_Separator},.:()’،-]/gu, " ");
}

/** The page for a cart of so many lines, and where those now stand in it. */
export function withCart(body: Buffer, cart: CartSpans, count: number): { body: Buffer; cart: CartSpans } {
  if (cart.spans.length === 0) return { body, cart };
  const texts = {
    count: Buffer.from(count > 0 ? String(count) : ""),
    label: Buffer.from(labelFor(cart, count)),
  };
  const pieces: Buffer[] = [];
  let copied = 0;
  let growth = 0;
  const spans = cart.spans.map(({ part, start, end }) => {
    pieces.push(body.subarray(copied, start), texts[part]);
    const moved = { part, start: start + growth, end: start + growth + texts[part].length };
    copied = end;
    growth = moved.end - end;
    return moved;
  });
  return { body: Buffer.concat([...pieces, body.subarray(copied)]), cart: { ...cart, spans } };
}
