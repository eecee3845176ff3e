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
