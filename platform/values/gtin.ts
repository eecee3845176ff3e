/** Whether it has the length and the check digit of an EAN, a UPC or a GTIN-14. */
export function isGtin(code: string): boolean {
  if (!/^(\d{8}|\d{12,14})$/.test(code)) return false;
  const weighted = [...code].reverse().map((digit, place) => Number(digit) * (place % 2 === 0 ? 1 : 3));
  return weighted.reduce((total, value) => total + value) % 10 === 0;
}
