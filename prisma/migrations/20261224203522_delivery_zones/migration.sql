-- AlterTable
ALTER TABLE "TaxRegion" ADD COLUMN     "postcodes" TEXT[] DEFAULT ARRAY[]::TEXT[];

-- AlterTable
ALTER TABLE "DeliveryMethod" ADD COLUMN     "postcodes" TEXT[] DEFAULT ARRAY[]::TEXT[],
ADD COLUMN     "taxFollowsGoods" BOOLEAN NOT NULL DEFAULT false;
