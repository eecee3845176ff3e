import { writeCookie } from "@/app/_lib/cookies";
import { currentVisit } from "@/app/_lib/visit";
import { findOpenCart } from "@/modules/selling/cart/store";
import { prefixOf } from "@/platform/language/languages";

/** The link in a reminder, which may be opened in another browser than the one that filled the cart. */
export async function GET(
  _request: Request,
  { params }: { params: Promise<{ token: string }> },
): Promise<Response> {
  const visit = await currentVisit();
  const cart = await findOpenCart(visit, (await params).token);
  if (cart && !cart.customerId) await writeCookie("cart", cart.token);
  return new Response(null, { status: 303, headers: { location: `${prefixOf(visit)}/shop/cart` } });
}
