import { onSite, type Site } from "@/modules/base/sites/shop";
import { can, type Actor } from "@/platform/access/access";
import { db, type Prisma, type Row } from "@/platform/db/client";
import { visibleOn } from "./search";

export interface ImageOwner {
  /** Odoo's name for the kind of record. */
  model: string;
  id: number;
}

const FIRST_IMAGE = { images: { orderBy: { position: "asc" }, take: 1, include: { media: true } } } as const;

/** A picture is public once something that the public can see shows it. */
function shownOn(site: Site): Prisma.MediaWhereInput {
  const product = visibleOn(site);
  return {
    OR: [
      { productImages: { some: { product } } },
      { variants: { some: { product } } },
      { categories: { some: onSite(site) } },
    ],
  };
}

/** A record's picture. Null if the record has none, does not exist, or is hidden from this actor. */
export async function findImage(
  actor: Actor,
  site: Site,
  { model, id }: ImageOwner,
): Promise<Row.Media | null> {
  const seesAll = can(actor, "catalog") || can(actor, "content");
  const visible = seesAll ? {} : visibleOn(site);
  switch (model) {
    case "ir.attachment":
      return db().media.findFirst({ where: { id, width: { gt: 0 }, ...(seesAll ? {} : shownOn(site)) } });
    case "product.template": {
      const product = await db().product.findFirst({ where: { id, ...visible }, select: FIRST_IMAGE });
      return product?.images[0]?.media ?? null;
    }
    case "product.product": {
      const variant = await db().variant.findFirst({
        where: { id, product: visible },
        select: { image: true, product: { select: FIRST_IMAGE } },
      });
      return variant?.image ?? variant?.product.images[0]?.media ?? null;
    }
    case "product.category":
    case "product.public.category":
      return (
        (await db().category.findFirst({ where: { id, ...onSite(site) }, select: { image: true } }))?.image ??
        null
      );
    default:
      return null;
  }
}
