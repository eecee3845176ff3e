import { slug } from "@/platform/text/slug";

export function productPath(product: { id: number; name: string }): string {
  return `/shop/${slug(product.name, product.id)}`;
}

export function categoryPath(category: { id: number; name: string }): string {
  return `/shop/category/${slug(category.name, category.id)}`;
}
