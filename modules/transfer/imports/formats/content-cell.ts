import { readContent } from "@/modules/goods/catalog/content";
import type { RowReader } from "../row-reader";

/** A content that cannot be read is left as it was, with a warning, since the product sells without it. */
export function readContentCell<Field>(
  row: RowReader<Field>,
  field: Field,
  text: string | undefined = row.text(field),
): string | undefined {
  if (!text) return text;
  const content = readContent(text);
  if (content && content !== "ambiguous") return content.text;
  const problem = row.problem(field, content ? "AMBIGUOUS_CONTENT" : "INVALID_CONTENT");
  row.warnings.push({ ...problem, params: { value: text.slice(0, 80) } });
  return undefined;
}
