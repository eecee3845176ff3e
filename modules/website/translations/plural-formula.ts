const MAX_LENGTH = 500;

type Operation = (a: number, b: number) => number | boolean;

/** From the loosest to the tightest, as in C. */
const LEVELS: Record<string, Operation>[] = [
  { "||": (a, b) => Boolean(a || b) },
  { "&&": (a, b) => Boolean(a && b) },
  { "==": (a, b) => a === b, "!=": (a, b) => a !== b },
  { "<": (a, b) => a < b, ">": (a, b) => a > b, "<=": (a, b) => a <= b, ">=": (a, b) => a >= b },
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  { "*": (a, b) => a * b, "/": (a, b) => Math.trunc(a / b), "%": (a, b) => a % b },
];

/** Which form a Plural-Forms header picks for `n`, or null if it cannot be read. A file's formula is never run as code. */
export function pluralIndex(header: string, n: number): number | null {
  const formula = /\bplural\s*=([^;]*)/.exec(header)?.[1] ?? "";
  const tokens: string[] =
    formula.length > MAX_LENGTH ? [] : (formula.match(/\d+|[<>=!]=|&&|\|\||\S/g) ?? []);
  let isBroken = false;
  const take = (token: string): boolean => tokens[0] === token && Boolean(tokens.shift());
  const need = (token: string): void => void (isBroken ||= !take(token));

  function operand(): number {
    if (take("!")) return Number(!operand());
    if (take("n")) return n;
    if (!take("(")) {
      isBroken ||= !/^\d+$/.test(tokens[0] ?? "");
      return Number(tokens.shift());
    }
    const value = choice();
    need(")");
    return value;
  }

  function binary(level: number): number {
    const operations = LEVELS[level];
    if (!operations) return operand();
    let value = binary(level + 1);
    for (let operation; (operation = operations[tokens[0] ?? ""]);) {
      tokens.shift();
      value = Number(operation(value, binary(level + 1)));
    }
    return value;
  }

  function choice(): number {
    const condition = binary(0);
    if (!take("?")) return condition;
    const ifTrue = choice();
    need(":");
    const ifFalse = choice();
    return condition ? ifTrue : ifFalse;
  }

  const index = choice();
  return isBroken || tokens.length > 0 || !Number.isInteger(index) ? null : index;
}
