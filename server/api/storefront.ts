import { z } from "zod";
import { addToCart, lineInput, newQuantity, setLineQuantity } from "@/modules/selling/cart/change";
import { cartPatch, updateCart } from "@/modules/selling/cart/choices";
import { type Cart, createCart, findCart, newCart } from "@/modules/selling/cart/store";
import { viewCart } from "@/modules/selling/cart/view";
import { checkoutInput } from "@/modules/selling/checkout/place";
import {
  getPublicProduct,
  listPublicProducts,
  productRequest,
} from "@/modules/storefront/listing/public-products";
import type { Visit } from "@/modules/storefront/visits/visit";
import { requestReturn, returnRequestInput, withdrawReturn } from "@/modules/selling/orders/return-requests";
import { isOnlineCode } from "@/modules/selling/payments/providers";
import { placeOrderOnTerms } from "@/modules/website/legal/checkout";
import { pageRequest } from "@/platform/lists/paging";
import { refuse } from "@/platform/errors/refusal";
import { cartAnswer, pageOf, placedAnswer, publicProduct, returnsAnswer } from "./answers";
import { cartJson } from "./cart-json";
import { type ApiCall, type Operation, operationsFor } from "./operation";

const open = operationsFor("public");

async function setQuantity(call: ApiCall, input: unknown): Promise<object> {
  return cartJson(
    (await setLineQuantity(await call.visit(), call.param("token"), call.id(), input, "refuse")).cart,
  );
}

async function shown(call: ApiCall, find: (visit: Visit) => Promise<Cart | null>): Promise<object> {
  const visit = await call.visit();
  return cartJson(await viewCart(visit, (await find(visit)) ?? refuse("NOT_FOUND")));
}

const narrowing = z
  .object({
    min: z.string().describe("The lowest price"),
    max: z.string(),
    stock: z.literal("1").describe("Only what is in stock"),
  })
  .partial();

export const STOREFRONT: Operation[] = [
  open(
    "GET /products",
    "List and search products. Options and properties filter as f.Colour=Red.",
    async (call) => listPublicProducts(await call.visit(), call.query),
    {
      query: z.object({ ...productRequest.shape, ...narrowing.shape, ...pageRequest.shape }),
      answer: pageOf(publicProduct),
    },
  ),
  open(
    "GET /products/:id",
    "Read a product, with its quantity rules and prices",
    async (call) => getPublicProduct(await call.visit(), call.id()),
    { answer: publicProduct },
  ),
  open("POST /carts", "Start a cart", (call) => shown(call, (visit) => createCart(visit, call.body)), {
    body: newCart,
    answer: cartAnswer,
    status: 201,
  }),
  open(
    "GET /carts/:token",
    "Read a cart",
    (call) => shown(call, (visit) => findCart(visit, call.param("token"))),
    { answer: cartAnswer },
  ),
  open(
    "PATCH /carts/:token",
    "Set a cart's coupon, destination or delivery method",
    (call) => shown(call, (visit) => updateCart(visit, call.param("token"), call.body)),
    { body: cartPatch, answer: cartAnswer },
  ),
  open(
    "POST /carts/:token/lines",
    "Add to a cart. A quantity that breaks a rule gets a 422 with the nearest valid ones.",
    async (call) =>
      cartJson((await addToCart(await call.visit(), call.param("token"), call.body, "refuse")).cart),
    { body: lineInput, answer: cartAnswer },
  ),
  open("PATCH /carts/:token/lines/:id", "Set a line's quantity", (call) => setQuantity(call, call.body), {
    body: newQuantity,
    answer: cartAnswer,
  }),
  open("DELETE /carts/:token/lines/:id", "Remove a line", (call) => setQuantity(call, { quantity: 0 }), {
    answer: cartAnswer,
  }),
  open(
    "POST /carts/:token/checkout",
    "Place the order",
    async (call) => placeOrderOnTerms(await call.visit(), call.param("token"), call.body),
    {
      body: checkoutInput,
      answer: placedAnswer,
      status: 201,
      // A cart can only become one order anyway. An Idempotency-Key would hold database locks while the payment
      // provider is called.
      isRepeatable: (body) => isOnlineCode(body.paymentProvider),
    },
  ),
  open(
    "POST /orders/:token/returns",
    "Ask to send goods back. The token is the last part of the order's `url`.",
    async (call) => {
      const { returns } = await requestReturn(await call.visit(), call.param("token"), call.body);
      return { returns };
    },
    { body: returnRequestInput, answer: returnsAnswer, status: 201 },
  ),
  open(
    "DELETE /orders/:token/returns/:id",
    "Withdraw a request for a return",
    async (call) => {
      const { returns } = await withdrawReturn(await call.visit(), call.param("token"), call.id());
      return { returns };
    },
    { answer: returnsAnswer },
  ),
];
