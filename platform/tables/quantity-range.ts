export interface WholeRange {
  from?: string;
  to?: string;
}

const WHOLE = String.raw`(\d{1,3}(?:[.,' ]\d{3})+|\d{1,8})`;
const RANGE = new RegExp(`^${WHOLE} ?(?:-|–|—|to|bis|à) ?${WHOLE}$`);
const FROM = new RegExp(
  `^(?:(?:from|ab|dès|desde|>=|≥) ?${WHOLE}|${WHOLE} ?(?:\\+|or more|and (?:up|over)))$`,
);
const UP_TO = new RegExp(`^(?:up to|bis|<=|≤) ?${WHOLE}$`);
const BEYOND = new RegExp(`^([<>]) ?${WHOLE}$`);

function whole(text = ""): number {
  return Number(text.replace(/\D/g, ""));
}

/** The quantities that a tier is for, as price lists write them: "50-499", "500+", "ab 1.000", "< 50". */
export function readRange(text: string): WholeRange | null {
  const plain = text
    .slice(0, 60)
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(/ ?(pcs|pieces|units|stk|stück)\.?$/, "");
  const [, from, to] = RANGE.exec(plain) ?? [];
  if (from) return whole(from) < whole(to) ? { from: String(whole(from)), to: String(whole(to)) } : null;
  const [, after, before] = FROM.exec(plain) ?? [];
  if (after ?? before) return { from: String(whole(after ?? before)) };
  const [, most] = UP_TO.exec(plain) ?? [];
  if (most) return { to: String(whole(most)) };
  const [, sign, bound] = BEYOND.exec(plain) ?? [];
  if (!sign || whole(bound) < 2) return null;
  return sign === ">" ? { from: String(whole(bound) + 1) } : { to: String(whole(bound) - 1) };
}
