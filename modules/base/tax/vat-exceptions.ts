function weightedSum(digits: string, weights: number[]): number {
  return weights.reduce((total, weight, index) => total + weight * Number(digits[index]), 0);
}

function endsIn(digits: string, checkDigit: number): boolean {
  return digits.endsWith(String(checkDigit)) && checkDigit < 10;
}

/** The remainder by 11 is the check digit, and 10 is written as 0. */
function endsInRemainder(digits: string, weights: number[]): boolean {
  return endsIn(digits, (weightedSum(digits, weights) % 11) % 10);
}

/** What is missing to a multiple of 11 is the check digit, and both 10 and 11 are written as 0. */
function endsInComplement(digits: string, weights: number[]): boolean {
  return endsIn(digits, ((11 - (weightedSum(digits, weights) % 11)) % 11) % 10);
}

/** Every second digit is doubled, starting with the one at `first`. */
function luhnSum(digits: string, first: 0 | 1): number {
  const values = [...digits].map((digit, index) => Number(digit) * (index % 2 === first ? 2 : 1));
  return values.reduce((total, value) => total + (value > 9 ? value - 9 : value), 0);
}

function isBulgarian(digits: string): boolean {
  if (/^\d{9}$/.test(digits)) {
    const weights = [1, 2, 3, 4, 5, 6, 7, 8];
    const needsSecondPass = weightedSum(digits, weights) % 11 === 10;
    return endsInRemainder(digits, needsSecondPass ? weights.map((weight) => weight + 2) : weights);
  }
  if (!/^\d{10}$/.test(digits)) return false;
  const isCitizen = /^\d\d[0-5]\d[0-3]/.test(digits) && endsInRemainder(digits, [2, 4, 8, 5, 10, 9, 7, 3, 6]);
  const isForeigner = endsIn(digits, weightedSum(digits, [21, 19, 17, 13, 11, 9, 7, 3, 1]) % 10);
  const isOther = weightedSum(digits, [4, 3, 2, 7, 6, 5, 4, 3, 2, 1]) % 11 === 0;
  return isCitizen || isForeigner || isOther;
}

function isCzech(given: string): boolean {
  const digits = /^(\d{8,10})(\d{3})?$/.exec(given)?.[1] ?? "";
  const weights = [8, 7, 6, 5, 4, 3, 2];
  if (digits.length === 8) return endsIn(digits, (11 - (weightedSum(digits, weights) % 11)) % 10);
  if (/^6\d{8}$/.test(digits)) return endsIn(digits, (8 + (weightedSum(digits.slice(1), weights) % 11)) % 10);
  // The rest are birth numbers. The older, shorter ones have no check digit.
  if (digits.length === 9) return /^[0-5]\d[0156]\d[0-3]/.test(digits);
  return /^\d\d[0-35-8]\d[0-3]/.test(digits) && Number(digits) % 11 === 0;
}

function isFrench(rest: string): boolean {
  if (!/^\d{11}$/.test(rest)) return /^[A-HJ-NP-Z\d]{2}\d{9}$/.test(rest);
  return Number(rest.slice(0, 2)) === (12 + 3 * Number(rest.slice(2))) % 97;
}

function isItalian(digits: string): boolean {
  const office = Number(digits.slice(7, 10));
  return /^\d{11}$/.test(digits) && office >= 1 && office <= 201 && luhnSum(digits, 1) % 10 === 0;
}

function isLatvian(digits: string): boolean {
  // A person's number begins with their day of birth, or since 2017 with 32 or more.
  if (/^([0-3]\d[01]\d{8}|3[2-9]\d{9})$/.test(digits)) return true;
  return /^\d{10}0$/.test(digits) && weightedSum(digits, [9, 1, 4, 8, 3, 10, 2, 5, 7, 6]) % 11 === 4;
}

function isSpanish(rest: string): boolean {
  return /^O\d{7}[A-J]$/.test(rest) && rest[8] === "JIHGFEDCBA"[luhnSum(rest.slice(1, 8), 0) % 10];
}

/**
 * Numbers that stdnum refuses and Caselot takes, by prefix. Some are in use, such as those of sole traders in
 * Czechia, Latvia and Slovakia. Shops may have stored the others, and must still be able to save them.
 */
export const ALSO_VALID: Record<string, (rest: string) => boolean> = {
  AD: (rest) => /^[ACDEFGLOPU]\d{6}[ACDEFGLOPU]$/.test(rest),
  BG: isBulgarian,
  CZ: isCzech,
  ES: isSpanish,
  FI: (rest) => /^\d{8}$/.test(rest) && endsInComplement(rest, [7, 9, 10, 5, 8, 4, 2]),
  FR: isFrench,
  IT: isItalian,
  LV: isLatvian,
  NL: (rest) => /^\d{9}B\d{2}$/.test(rest) && endsInRemainder(rest.slice(0, 9), [9, 8, 7, 6, 5, 4, 3, 2]),
  PL: (rest) => /^\d{10}$/.test(rest) && endsInRemainder(rest, [6, 5, 7, 2, 3, 4, 5, 6, 7]),
  PT: (rest) => /^\d{9}$/.test(rest) && endsInComplement(rest, [9, 8, 7, 6, 5, 4, 3, 2]),
  SK: (rest) => /^[1-9]\d[2346-9]\d{7}$/.test(rest) && Number(rest) % 11 === 0,
};
