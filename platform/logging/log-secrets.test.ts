import fc from "fast-check";
import { expect, test } from "vitest";
import { withoutSecrets } from "./log-secrets";

const SECRET = "Zq8vT3nW5kL0pX7cR2mB9dF4hJ6sA1gY";

test.each([
  `postgresql://shop:${SECRET}@db/shop`,
  `Authorization: Bearer ${SECRET}`,
  `GET /de/shop/confirmation/${SECRET} 200`,
  `/payment/status?token=${SECRET}&x=1`,
  `Invalid API Key provided: sk_live_${SECRET}`,
  `data: { passwordHash: "${SECRET}" }`,
  `{"client_secret":"${SECRET}"}`,
])("hides the secret in %s", (msg) => {
  expect(JSON.parse(withoutSecrets(JSON.stringify({ msg, password: `"${SECRET}\\` })))).toEqual({
    msg: msg.replace(SECRET, "[hidden]"),
    password: "[hidden]",
  });
});

test("a line of JSON stays one, whatever it holds", () => {
  const piece = fc.constantFrom(
    "token",
    "secret",
    '"',
    "\\",
    ":",
    "=",
    " ",
    "\n",
    "Bearer ",
    "://a:",
    "@",
    SECRET,
  );
  const text = fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join(""));
  fc.assert(
    fc.property(text, text, (msg, token) => {
      expect(Object.keys(JSON.parse(withoutSecrets(JSON.stringify({ msg, token, level: 30 }))))).toEqual([
        "msg",
        "token",
        "level",
      ]);
    }),
    { numRuns: 2000 },
  );
});
