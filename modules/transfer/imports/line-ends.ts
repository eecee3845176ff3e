const evened = (value: unknown): unknown =>
  typeof value === "string" ? value.replaceAll("\r\n", "\n") : value;

/** A workbook does not keep the kind of line end, so text that differs only in that is no change. */
export function keepingLineEnds<Fields extends object>(fields: Fields, stored: object | null): Fields {
  const same = Object.entries(stored ?? {}).filter(
    ([name, value]) => typeof value === "string" && evened(value) === evened(fields[name as keyof Fields]),
  );
  return { ...fields, ...Object.fromEntries(same) };
}
