-- CreateIndex
CREATE INDEX "Product_published_categoryId_siteId_idx" ON "Product"("published", "categoryId", "siteId");
