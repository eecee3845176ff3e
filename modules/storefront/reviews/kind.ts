import type { RecordKind } from "@/platform/records/kind";
import { browseReviews, getReview, reviewVerdict, updateReview } from "./reviews";

export const reviewKind: RecordKind<"review"> = {
  name: "review",
  table: "Review",
  permission: "catalog",
  list: "/admin/reviews",
  get: getReview,
  update: updateReview,
  webhooks: true,
  exports: { reviews: browseReviews },
  api: {
    collection: "reviews",
    fields: { productId: "id", state: "text" },
    schemas: { update: reviewVerdict },
  },
};
