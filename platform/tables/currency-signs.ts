const CODES = new Set(Intl.supportedValuesOf("currency"));

/** Signs that are written in letters, and the currencies that each can mean. */
const WORDS = new Map([
  ["euro", ["EUR"]],
  ["euros", ["EUR"]],
  ["fr", ["CHF"]],
  ["sfr", ["CHF"]],
  ["kr", ["DKK", "ISK", "NOK", "SEK"]],
  ["zł", ["PLN"]],
  ["kč", ["CZK"]],
  ["lei", ["RON"]],
  ["rs", ["INR", "LKR", "NPR", "PKR"]],
  ["rmb", ["CNY"]],
  ["руб", ["RUB"]],
  ["元", ["CNY", "TWD"]],
  ["円", ["JPY"]],
]);

const SIGN = /[A-Z]{0,2}\p{Currency_Symbol}|\p{Letter}+/gu;

/** Takes "EUR", "€", "US$" and "zł". */
export function isCurrencySign(sign: string): boolean {
  return CODES.has(sign) || WORDS.has(sign.toLowerCase()) || /^[A-Z]{0,2}\p{Currency_Symbol}$/u.test(sign);
}

/** The currency signs in a cell, a heading or a number format. */
export function currencySigns(text: string): string[] {
  return text.normalize("NFKC").match(SIGN)?.filter(isCurrencySign) ?? [];
}

const symbols = new Map<string, string>();

function symbolOf(currency: string): string {
  const known = symbols.get(currency);
  if (known) return known;
  const format = new Intl.NumberFormat("en", {
    style: "currency",
    currency,
    currencyDisplay: "narrowSymbol",
  });
  const symbol = format.formatToParts(0).find(({ type }) => type === "currency")?.value ?? currency;
  symbols.set(currency, symbol);
  return symbol;
}

/** Dollar signs whose letters do not begin their currency's code, or begin several. */
const DOLLARS: Record<string, string> = { A$: "AUD", C$: "CAD", R$: "BRL", S$: "SGD", NT$: "TWD" };

/** Whether a sign can stand for a currency. "$" fits any dollar or peso, and "US$" only one. */
export function signFits(sign: string, currency: string): boolean {
  if (CODES.has(sign) || !/^[A-Z]{3}$/.test(currency)) return sign === currency;
  const meanings = WORDS.get(sign.toLowerCase());
  if (meanings) return meanings.includes(currency);
  if (DOLLARS[sign]) return DOLLARS[sign] === currency;
  return currency.startsWith(sign.slice(0, -1)) && symbolOf(currency).endsWith(sign.slice(-1));
}
