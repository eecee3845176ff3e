-- CreateEnum
CREATE TYPE "SpecialPriceKind" AS ENUM ('sale', 'tier', 'copy');

-- AlterTable
ALTER TABLE "Product" ADD COLUMN     "tags" TEXT[] DEFAULT ARRAY[]::TEXT[];

-- AlterTable
ALTER TABLE "Variant" ADD COLUMN     "compareAtPrice" DECIMAL(18,6);

-- AlterTable
ALTER TABLE "PriceRule" ADD COLUMN     "importedAs" "SpecialPriceKind";
