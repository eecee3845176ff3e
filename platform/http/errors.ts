import { describeProblem } from "../language/i18n";
import { problemsOf } from "../logging/log";
import type { Problem, RefusalCode } from "../errors/refusal";

/** Every other refusal is a 422. */
const STATUSES: Partial<Record<RefusalCode, number>> = {
  BAD_JSON: 400,
  UNAUTHENTICATED: 401,
  SIGN_IN_FOR_PRICES: 401,
  FORBIDDEN: 403,
  CREDIT_LIMIT_EXCEEDED: 409,
  ACCOUNT_OVERDUE: 409,
  CUSTOMER_HAS_BALANCE: 409,
  HAS_CREDIT: 409,
  CURRENCY_HAS_CREDIT: 409,
  CREDIT_PAID_BACK: 409,
  NO_CREDIT: 409,
  NOTHING_TO_SETTLE: 409,
  NOTHING_OVERDUE: 409,
  INVOICE_NOT_REVERSIBLE: 409,
  NOTHING_TO_GATHER: 409,
  PAYBACK_WAITING: 409,
  PAYMENT_ALREADY_USED: 409,
  PAYMENT_NOT_REVERSIBLE: 409,
  RETURN_CLOSED: 409,
  QUOTE_CLOSED: 409,
  PROPERTY_LOSES_VALUES: 409,
  COMPANY_HAS_OPEN_ORDERS: 409,
  NOT_FOUND: 404,
  NO_SUCH_ROUTE: 404,
  ALREADY_TAKEN: 409,
  CART_ALREADY_ORDERED: 409,
  CATEGORY_IN_USE: 409,
  CURRENCY_IN_USE: 409,
  CURRENCY_IN_OPEN_ORDERS: 409,
  EDIT_CONFLICT: 409,
  ORDER_LOCKED: 409,
  ORDER_MOVE_NOT_ALLOWED: 409,
  ORDER_NOT_DELETABLE: 409,
  OUT_OF_STOCK: 409,
  PATH_TAKEN: 409,
  SECTION_IN_USE: 409,
  MEDIA_IN_USE: 409,
  CUSTOMER_HAS_OPEN_ORDERS: 409,
  CUSTOMER_IS_STAFF: 409,
  PRICELIST_IN_USE: 409,
  TOTAL_CHANGED: 409,
  TAX_IN_USE: 409,
  COUPON_USED_UP: 409,
  PAYMENT_UNDER_WAY: 409,
  PROVIDER_DOWN: 409,
  IMPORT_BUSY: 409,
  TOO_BIG: 413,
  RATE_LIMITED: 429,
  FAULT: 500,
};

function problemIn(language: string | undefined, problem: Problem): object {
  const { choices, ...params } = problem.params ?? {};
  return { ...params, code: problem.code, message: describeProblem(problem, language), field: problem.field };
}

export function problemJson(problem: Problem): object {
  return problemIn(undefined, problem);
}

export function errorAnswer(
  error: unknown,
  language?: string,
): {
  status: number;
  headers: Record<string, string>;
  body: object;
} {
  const problems = problemsOf(error);
  const [first] = problems;
  const status = STATUSES[first.code] ?? 422;
  const headers = {
    "cache-control": "no-store",
    ...(status === 401 && { "www-authenticate": "Bearer" }),
    ...(status === 429 && { "retry-after": String(first.params?.seconds) }),
  };
  const all = problems.length > 1 ? { problems: problems.map((one) => problemIn(language, one)) } : {};
  return { status, headers, body: { error: { ...problemIn(language, first), ...all } } };
}

export function errorResponse(error: unknown, language?: string): Response {
  const { body, ...init } = errorAnswer(error, language);
  return Response.json(body, init);
}
