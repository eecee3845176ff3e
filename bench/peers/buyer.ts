import { signIn } from "../lib/sign-in.js";
import { type Ask, check, json, type Reply } from "./load";
import { BROWSER, htmlOf, type Viewer } from "./pages";
import { centsOf, emailOf, listOf, PASSWORD } from "./wholesale";

export const ADDRESS = {
  name: "Ada Buyer",
  street: "1 Main St",
  city: "Salem",
  region: "OR",
  postcode: "97301",
  country: "US",
};

const ENTITIES: Record<string, string> = { quot: '"', amp: "&", lt: "<", gt: ">", "#x27": "'" };

/** The hidden fields of the checkout's form, which a browser without scripts would send. */
function checkoutFields(page: Reply): FormData {
  const forms = htmlOf(page).toString().split("<form");
  const html = forms.find((form) => form.includes('name="expectedTotal"')) ?? "";
  const fields = new FormData();
  for (const [input] of html.matchAll(/<input[^>]* type="hidden"[^>]*>/g)) {
    const value = / value="([^"]*)"/.exec(input)?.[1] ?? "";
    fields.append(
      / name="([^"]*)"/.exec(input)?.[1] ?? "",
      value.replace(/&(#?\w+);/g, (entity, name: string) => ENTITIES[name] ?? entity),
    );
  }
  return fields;
}

export const firstVariantOf = (productId: number): number => productId * 2 - 1;

export function setQuantity(
  ask: Ask,
  headers: Viewer["headers"],
  productId: number,
  quantity: number,
): Promise<Reply> {
  const params = { product_id: firstVariantOf(productId), set_qty: quantity };
  return ask("/shop/cart/update_json", {
    headers: { ...headers, "accept-encoding": "identity" },
    json: { params },
  });
}

/** A signed-in trade buyer, who knows what their cart must hold and cost. */
export class Buyer {
  /** Quantities by product. */
  readonly cart = new Map<number, number>();

  private writesBegun = 0;
  private writesEnded = 0;
  private lastWrite: Promise<unknown> = Promise.resolve();

  private constructor(
    readonly email: string,
    readonly list: number,
    readonly headers: Viewer["headers"],
  ) {}

  static async signIn(port: number, number: number): Promise<Buyer> {
    const origin = `http://127.0.0.1:${port}`;
    const email = emailOf(number);
    const cookie = await signIn(origin, { email, password: PASSWORD });
    return new Buyer(email, listOf(number), { ...BROWSER, cookie, origin });
  }

  /** Gives the page, and what it must show. */
  async view(ask: Ask, path: string): Promise<{ reply: Reply; viewer: Viewer }> {
    const { headers, list, writesEnded } = this;
    const reply = await ask(path, { headers });
    const cartLines = this.writesBegun === writesEnded ? this.cart.size : undefined;
    return { reply, viewer: { headers, list, cartLines } };
  }

  setLine(ask: Ask, productId: number, quantity: number): Promise<void> {
    return this.inTurn(() => this.changeCart(ask, productId, quantity));
  }

  /** Opens the checkout and sends its form. A cart that is empty gets the given product first. */
  order(ask: Ask, productId: number): Promise<void> {
    return this.inTurn(async () => {
      if (this.cart.size === 0) await this.changeCart(ask, productId, 2);
      const { headers } = this;
      const page = await ask("/shop/checkout", { headers });
      const form = checkoutFields(page);
      const total = Number(form.get("expectedTotal"));
      if (total !== this.total()) throw new Error(`A wrong reply: ${total} to pay, not ${this.total()}.`);
      form.set("email", this.email);
      form.set("paymentProvider", "transfer");
      for (const [name, value] of Object.entries(ADDRESS)) form.set(`address.${name}`, value);
      const encoded = new Response(form);
      const reply = await ask("/shop/checkout", {
        headers: { ...headers, "content-type": String(encoded.headers.get("content-type")) },
        body: Buffer.from(await encoded.arrayBuffer()),
      });
      check(reply.status === 303 && /\/(confirmation|orders)\//.test(String(reply.headers.location)), reply);
      this.cart.clear();
    });
  }

  private total(): number {
    const cents = [...this.cart].map(([id, quantity]) => quantity * centsOf(this.list, id, quantity));
    return cents.reduce((sum, line) => sum + line, 0) / 100;
  }

  private async changeCart(ask: Ask, productId: number, quantity: number): Promise<void> {
    const reply = await setQuantity(ask, this.headers, productId, quantity);
    this.cart.set(productId, quantity);
    check(json<{ result?: { amount: number } }>(reply).result?.amount === this.total(), reply);
  }

  /** One person does one thing to their cart at a time. */
  private inTurn(write: () => Promise<void>): Promise<void> {
    this.writesBegun++;
    const done = this.lastWrite.then(write).finally(() => this.writesEnded++);
    this.lastWrite = done.catch(() => {});
    return done;
  }
}

export async function signInBuyers(port: number, count: number): Promise<Buyer[]> {
  const buyers: Buyer[] = [];
  for (let number = 0; number < count; number++) buyers.push(await Buyer.signIn(port, number));
  return buyers;
}
