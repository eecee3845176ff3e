const HIDDEN = "[hidden]";

/** Paths with a token in them, which gives access to a cart, an order, a file or an account. */
const TOKEN_PATHS =
  /(\/(?:carts|confirmation|invoice|link|preview|resume|unsubscribe|payment\/demo)\/)[\w.%-]{20,}/g;

const NAMED = String.raw`\w{0,30}(?:password|passwordHash|secret|token|apiKey|api_key|authorization|cookie)`;

// No pattern removes a lone quote or half an escape, so a line of JSON stays valid.
const PATTERNS: RegExp[] = [
  TOKEN_PATHS,
  /(:\/\/[^\s/:@"\\]{0,200}:)[^\s@"\\]{1,500}(?=@)/g,
  /(\b(?:Bearer|Basic) )[\w.~+/=-]{8,}/g,
  /(\b(?:[sr]k_live|[sr]k_test|whsec)_)[\w+/=]+/g,
  new RegExp(String.raw`("${NAMED}":")(?:[^"\\]|\\.)*`, "gi"),
  // The same inside a message, where its quotes are escaped.
  new RegExp(String.raw`(\b${NAMED}(?:\\")?: ?\\")(?:[^"\\]|\\[^"])*`, "gi"),
  new RegExp(String.raw`(\b${NAMED}=)[^\s&"\\]+`, "gi"),
];

/** The last guard. Nothing should log a secret, but an error's message can quote one. */
export function withoutSecrets(text: string): string {
  return PATTERNS.reduce((clean, pattern) => clean.replace(pattern, `$1${HIDDEN}`), text);
}
