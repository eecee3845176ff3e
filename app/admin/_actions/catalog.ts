"use server";

import type { BulkResult } from "@/components/admin/list/types";
import type { Outcome } from "@/components/ui/failure";
import { createCategory, deleteCategory, updateCategory } from "@/modules/goods/catalog/categories";
import { createProduct, deleteProduct, updateProduct } from "@/modules/goods/catalog/products";
import { bulkAs, removeAs, saveAs, type Saved } from "../_lib/staff";

export async function saveProduct(id: number | null, input: object): Promise<Outcome<Saved>> {
  return saveAs("catalog", id, input, createProduct, updateProduct);
}

export async function removeProduct(id: number): Promise<Outcome<void>> {
  return removeAs("catalog", id, deleteProduct);
}

export async function removeProducts(ids: number[]): Promise<Outcome<BulkResult>> {
  return bulkAs("catalog", ids, deleteProduct);
}

export async function publishProducts(published: boolean, ids: number[]): Promise<Outcome<BulkResult>> {
  return bulkAs("catalog", ids, (actor, id) => updateProduct(actor, id, { published }));
}

export async function saveCategory(id: number | null, input: object): Promise<Outcome<Saved>> {
  return saveAs("catalog", id, input, createCategory, updateCategory);
}

export async function removeCategory(id: number): Promise<Outcome<void>> {
  return removeAs("catalog", id, deleteCategory);
}

export async function removeCategories(ids: number[]): Promise<Outcome<BulkResult>> {
  return bulkAs("catalog", ids, deleteCategory);
}
