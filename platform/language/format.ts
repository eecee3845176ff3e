const formatters = new Map<string, Intl.NumberFormat>();

/** Intl formats a numeric string digit for digit, so nothing passes through a float. */
function formatExact(value: string, language: string, currency?: string): string {
  const places = value.split(".")[1]?.length ?? 0;
  const key = `${language} ${currency} ${places}`;
  let formatter = formatters.get(key);
  if (!formatter) {
    formatter = new Intl.NumberFormat(language, {
      ...(currency && { style: "currency", currency }),
      minimumFractionDigits: places,
      maximumFractionDigits: places,
    });
    formatters.set(key, formatter);
  }
  return formatter.format(value as Intl.StringNumericLiteral);
}

export function formatMoney(amount: string, currency: string, language: string): string {
  return formatExact(amount, language, currency);
}

export function formatQuantity(quantity: string, language: string): string {
  return formatExact(quantity, language);
}

/** An amount as the server writes it, for `formatLike`. */
export function moneySample(currency: string, language: string): string {
  return formatMoney("11111.11", currency, language);
}

/** Writes an amount after a sample, in a browser that has no data for the language. */
export function formatLike(sample: string, amount: string): string {
  return sample.replace(/11(\D?)111(\D)11/, (_, group: string, point: string) =>
    formatExact(amount, "en").replace(/[,.]/g, (mark) => (mark === "," ? group : point)),
  );
}

/** Turns "1.234,5" into "1234.5" for those whose language writes a decimal comma. Other text stays as it is. */
export function plainNumber(typed: string, language: string): string {
  const text = typed.replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16)).replace("٫", ".");
  const hasComma =
    formatExact("0.5", language).includes(",") && /^\s*[+-]?(\d*|\d{1,3}([.\s]\d{3})+),\d*\s*$/.test(text);
  return hasComma ? text.replace(/[.\s]/g, "").replace(",", ".") : text;
}

export function formatBytes(bytes: number, language: string): string {
  const [unit, size] = bytes >= 2 ** 30 ? ["gigabyte", bytes / 2 ** 30] : ["megabyte", bytes / 2 ** 20];
  return new Intl.NumberFormat(language, {
    style: "unit",
    unit,
    maximumFractionDigits: size < 10 ? 1 : 0,
  }).format(size);
}
