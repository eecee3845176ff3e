import { TOTP } from "otpauth";
import { describe, expect, test } from "vitest";
import { getOwnCustomer } from "@/modules/buyers/customers/address-book";
import { openVisit } from "@/modules/storefront/visits/visit";
import { findOwnReceipt, ownReceipts } from "@/modules/selling/orders/receipt";
import { cancelOrder } from "@/modules/selling/orders/cancel";
import { db } from "@/platform/db/client";
import { fromElsewhere, lastMail, newAddress, PASSWORD, user } from "@/testing/accounts";
import { buyer, product, refusal, shopper, staff } from "@/testing/shop";
import { actorForKey, createApiKey, revokeApiKey } from "./api-keys";
import { requestPasswordReset, requestSignUp } from "./link-mail";
import { findLink, issueSetupLink } from "./links";
import { signInWithOidc } from "./oidc";
import { eraseOwnData, exportOwnData } from "./personal-data";
import { changePassword, requestEmailChange } from "./profile";
import { redeemLink } from "./redeem";
import { beginSecondFactor, enableSecondFactor, giveSecondFactor } from "./second-factor";
import { actorOf, closeSession, findSession } from "./sessions";
import { signInWithPassword } from "./sign-in";
import { deleteUser, updateUser } from "./users";

const signIn = (email: string, password = PASSWORD) => signInWithPassword({ email, password });
const actorIn = async (session: string) => actorOf((await findSession(session))!.user);

async function guestOrder(email: string, fields: object = {}) {
  const cart = await shopper();
  await cart.add((await product({ cost: "7.654321" })).variantId, 1);
  return cart.checkOut({ email, ...fields });
}

test("the set-up link makes one administrator, who cannot then be removed", async () => {
  const token = (await issueSetupLink())!.split("/").at(-1)!;
  const redeem = (email: string) => redeemLink(token, { name: "Nora", email, password: PASSWORD });
  const results = await Promise.allSettled([redeem("a@example.com"), redeem("b@example.com")]);
  expect(results.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  expect(await issueSetupLink()).toBeNull();
  const { id } = await db().user.findFirstOrThrow({ where: { role: "admin" } });
  for (const change of [
    () => updateUser(staff, id, { role: "sales" }),
    () => updateUser(staff, id, { disabled: true }),
    () => deleteUser(staff, id),
  ]) {
    expect((await refusal(change())).code).toBe("LAST_ADMIN");
  }
});

describe("signing up", () => {
  test("guest orders attach only once the address is proven", async () => {
    const email = newAddress();
    const order = await guestOrder(email);
    await requestSignUp({ name: "Ada", email: email.toUpperCase() });
    const { token } = (await lastMail(email))!;
    expect(await db().user.count({ where: { email } })).toBe(0);
    expect((await refusal(redeemLink(token, { password: "short" }))).code).toBe("PASSWORD_TOO_SHORT");
    await redeemLink(token, { password: PASSWORD, role: "admin", email: "other@example.com" });
    const actor = await actorIn(await signIn(email));
    expect([actor.role, (await ownReceipts(actor)).orders]).toMatchObject([
      "customer",
      [{ number: order.number }],
    ]);
    expect((await refusal(redeemLink(token, { password: PASSWORD }))).code).toBe("LINK_EXPIRED");
    expect(await findOwnReceipt(await user(), order.id)).toBeNull();
  });

  test("a taken address gets the same answer, and only its owner learns why", async () => {
    const { email } = await user();
    expect(await requestSignUp({ name: "Someone", email })).toBeUndefined();
    expect((await lastMail(email))!.subject).toContain("already have an account");
    const unknown = newAddress();
    expect([await requestPasswordReset({ email: unknown }), await lastMail(unknown)]).toEqual([
      undefined,
      null,
    ]);
  });

  test("mail to one address is limited, from however many places it is asked for", async () => {
    const email = newAddress();
    for (let count = 0; count < 5; count++) await fromElsewhere(() => requestPasswordReset({ email }));
    expect((await refusal(fromElsewhere(() => requestSignUp({ name: "A", email })))).code).toBe(
      "RATE_LIMITED",
    );
  });
});

describe("signing in", () => {
  test("a wrong password, an unknown address and a disabled user are refused alike", async () => {
    const known = await user();
    const disabled = await user();
    await updateUser(staff, disabled.id, { disabled: true });
    const answers = await Promise.all(
      [signIn(known.email, "wrong"), signIn(newAddress()), signIn(disabled.email)].map(refusal),
    );
    expect(answers).toEqual(Array(3).fill({ code: "WRONG_SIGN_IN" }));
  });

  test("guesses are limited even when sent at once, without locking the owner out elsewhere", async () => {
    const { email } = await user();
    const answers = await fromElsewhere(() =>
      Promise.all(Array.from({ length: 14 }, () => refusal(signIn(email, "guess")))),
    );
    expect(answers.filter(({ code }) => code === "WRONG_SIGN_IN")).toHaveLength(10);
    expect(await findSession(await fromElsewhere(() => signIn(email)))).not.toBeNull();
  });

  test("a new role, a new password, disabling and signing out all count on the next request", async () => {
    const { id, email } = await user("sales");
    const first = await signIn(email);
    const second = await signIn(email);
    await updateUser(staff, id, { role: "editor" });
    expect((await actorIn(first)).role).toBe("editor");
    await changePassword(await actorIn(first), first, {
      currentPassword: PASSWORD,
      password: "another horse",
    });
    expect([Boolean(await findSession(first)), await findSession(second)]).toEqual([true, null]);
    await closeSession(first);
    const third = await signIn(email, "another horse");
    await updateUser(staff, id, { disabled: true });
    await updateUser(staff, id, { disabled: false });
    expect([await findSession(first), await findSession(third)]).toEqual([null, null]);
  });

  test("a reset ends every session and every other link, and an old link is dead", async () => {
    const { email } = await user();
    const session = await signIn(email);
    const link = async () => (await requestPasswordReset({ email }).then(() => lastMail(email)))!.token;
    const earlier = await link();
    const later = await link();
    await redeemLink(later, { password: "another horse" });
    expect([await findSession(session), await findLink(earlier)]).toEqual([null, null]);
    const stale = await link();
    await db().accountLink.updateMany({ where: { email }, data: { expiresAt: new Date() } });
    expect(await findLink(stale)).toBeNull();
  });

  test("a second factor is needed once it is on, and no code works twice", async () => {
    const actor = await user("sales");
    const { secret, sealed } = await beginSecondFactor(actor);
    const codeAt = (steps: number) =>
      new TOTP({ secret }).generate({ timestamp: Date.now() + steps * 30_000 });
    const now = codeAt(0);
    const next = codeAt(1);
    const [recovery] = await enableSecondFactor(actor, undefined, {
      sealed,
      code: now,
      currentPassword: PASSWORD,
    });
    for (const code of [next, recovery]) {
      const session = await signIn(actor.email);
      const again = await signIn(actor.email);
      expect((await findSession(session))!.needsCode).toBe(true);
      await giveSecondFactor(session, { code });
      expect((await findSession(session))!.needsCode).toBe(false);
      expect((await refusal(giveSecondFactor(again, { code }))).code).toBe("WRONG_CODE");
    }
    expect(
      JSON.stringify([
        await db().user.findUnique({ where: { id: actor.id } }),
        await db().change.findMany({ select: { after: true } }),
      ]),
    ).not.toContain(secret);
  });

  test("single sign-on trusts only a verified address, and only one identity for it", async () => {
    const { id, email } = await user("sales");
    const claims = { iss: "https://id.example", sub: "1", email };
    expect(await signInWithOidc({ ...claims, email_verified: false })).toBeNull();
    expect((await actorIn((await signInWithOidc({ ...claims, email_verified: true }))!)).id).toBe(id);
    expect(await signInWithOidc({ ...claims, sub: "2", email_verified: true })).toBeNull();
    expect(
      (
        await actorIn(
          (await signInWithOidc({ ...claims, sub: "3", email: newAddress(), email_verified: true }))!,
        )
      ).role,
    ).toBe("customer");
  });
});

test("a new address counts once it is proven, and brings its guest orders", async () => {
  const actor = await user();
  const email = newAddress();
  const order = await guestOrder(email);
  await requestEmailChange(actor, { email, currentPassword: PASSWORD });
  const { token } = (await lastMail(email))!;
  expect(await findOwnReceipt(actor, order.id)).toBeNull();
  await redeemLink(token, {});
  expect([await getOwnCustomer(actor), await findOwnReceipt(actor, order.id)]).toMatchObject([
    { email },
    { id: order.id },
  ]);
});

test("a customer can export their data, and erase it from every table", async () => {
  const email = "zebedee@example.com";
  const order = await guestOrder(email, {
    address: { ...buyer.address, name: "Zebedee Q", street: "9 Zebedee Way" },
    note: "Zebedee’s gate",
  });
  const actor = await user("customer", email);
  const exported = JSON.stringify(await exportOwnData(await openVisit(actor)));
  expect([exported.includes("9 Zebedee Way"), exported.includes("7.654321")]).toEqual([true, false]);

  expect((await refusal(eraseOwnData(actor, PASSWORD))).code).toBe("CUSTOMER_HAS_OPEN_ORDERS");
  await cancelOrder(staff, order.id);
  expect((await refusal(eraseOwnData(actor, "wrong"))).code).toBe("WRONG_PASSWORD");
  await eraseOwnData(actor, PASSWORD);
  const traces = await db().$queryRaw`
    SELECT table_name::text FROM information_schema.tables WHERE table_schema = 'public'
      AND query_to_xml(format('SELECT * FROM %I', table_name), false, false, '')::text ILIKE '%zebedee%'`;
  expect([traces, await db().order.count({ where: { id: order.id } })]).toEqual([[], 1]);
});

test("a key is stored hashed, and stops working when revoked", async () => {
  const { id, key } = await createApiKey(staff, { name: "Till", role: "sales" });
  expect(JSON.stringify(await db().apiKey.findMany())).not.toContain(key);
  expect(await actorForKey(key)).toMatchObject({ role: "sales" });
  await revokeApiKey(staff, id);
  expect((await refusal(actorForKey(key))).code).toBe("UNAUTHENTICATED");
});
