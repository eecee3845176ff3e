-- CreateEnum
CREATE TYPE "PageKind" AS ENUM ('page', 'post', 'section', 'product', 'category');

-- CreateEnum
CREATE TYPE "Audience" AS ENUM ('public', 'signedIn', 'chosen');

-- CreateEnum
CREATE TYPE "VersionKind" AS ENUM ('published', 'draft', 'conflict');

-- DropForeignKey
ALTER TABLE "Site" DROP CONSTRAINT "Site_heroImageId_fkey";

-- AlterTable
ALTER TABLE "Media" ADD COLUMN     "focalX" INTEGER NOT NULL DEFAULT 50,
ADD COLUMN     "focalY" INTEGER NOT NULL DEFAULT 50,
ADD COLUMN     "version" INTEGER NOT NULL DEFAULT 1;

-- AlterTable
ALTER TABLE "Site" DROP COLUMN "headline",
DROP COLUMN "heroImageId",
ADD COLUMN     "menus" JSONB NOT NULL DEFAULT '{}',
ADD COLUMN     "theme" JSONB NOT NULL DEFAULT '{}';

-- CreateTable
CREATE TABLE "Page" (
    "id" SERIAL NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "siteId" INTEGER NOT NULL,
    "kind" "PageKind" NOT NULL,
    "path" TEXT,
    "productId" INTEGER,
    "categoryId" INTEGER,
    "audience" "Audience" NOT NULL DEFAULT 'public',
    "roles" "Role"[] DEFAULT ARRAY[]::"Role"[],
    "customerIds" INTEGER[] DEFAULT ARRAY[]::INTEGER[],
    "title" TEXT NOT NULL,
    "draft" JSONB NOT NULL,
    "revision" INTEGER NOT NULL DEFAULT 1,
    "draftTab" TEXT,
    "draftBy" TEXT,
    "hasChanges" BOOLEAN NOT NULL DEFAULT true,
    "previewKey" INTEGER NOT NULL DEFAULT 1,
    "live" JSONB,
    "published" BOOLEAN NOT NULL DEFAULT false,
    "tags" TEXT[],
    "author" TEXT NOT NULL DEFAULT '',
    "noindex" BOOLEAN NOT NULL DEFAULT false,
    "publishedAt" TIMESTAMPTZ(3),
    "liveAt" TIMESTAMPTZ(3),
    "scheduled" JSONB,
    "publishAt" TIMESTAMPTZ(3),
    "unpublishAt" TIMESTAMPTZ(3),
    "mediaIds" INTEGER[],
    "sectionIds" INTEGER[],
    "translations" JSONB NOT NULL DEFAULT '{}',
    "updatedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Page_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PageVersion" (
    "id" SERIAL NOT NULL,
    "pageId" INTEGER NOT NULL,
    "kind" "VersionKind" NOT NULL,
    "document" JSONB NOT NULL,
    "author" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "PageVersion_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PagePresence" (
    "pageId" INTEGER NOT NULL,
    "tab" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "seenAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "PagePresence_pkey" PRIMARY KEY ("pageId","tab")
);

-- CreateTable
CREATE TABLE "Redirect" (
    "id" SERIAL NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "siteId" INTEGER NOT NULL,
    "from" TEXT NOT NULL,
    "to" TEXT NOT NULL,
    "toPath" TEXT,
    "status" INTEGER NOT NULL,

    CONSTRAINT "Redirect_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Submission" (
    "id" SERIAL NOT NULL,
    "pageId" INTEGER,
    "form" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "answers" JSONB NOT NULL,
    "summary" TEXT NOT NULL,
    "isHandled" BOOLEAN NOT NULL DEFAULT false,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Submission_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Page_siteId_kind_publishedAt_idx" ON "Page"("siteId", "kind", "publishedAt");

-- CreateIndex
CREATE INDEX "Page_mediaIds_idx" ON "Page" USING GIN ("mediaIds");

-- CreateIndex
CREATE UNIQUE INDEX "Page_siteId_path_key" ON "Page"("siteId", "path");

-- CreateIndex
CREATE UNIQUE INDEX "Page_productId_siteId_key" ON "Page"("productId", "siteId");

-- CreateIndex
CREATE UNIQUE INDEX "Page_categoryId_siteId_key" ON "Page"("categoryId", "siteId");

-- CreateIndex
CREATE INDEX "PageVersion_pageId_id_idx" ON "PageVersion"("pageId", "id");

-- CreateIndex
CREATE INDEX "Redirect_siteId_toPath_idx" ON "Redirect"("siteId", "toPath");

-- CreateIndex
CREATE UNIQUE INDEX "Redirect_siteId_from_key" ON "Redirect"("siteId", "from");

-- CreateIndex
CREATE INDEX "Submission_createdAt_id_idx" ON "Submission"("createdAt", "id");

-- CreateIndex
CREATE INDEX "Submission_pageId_idx" ON "Submission"("pageId");

-- CreateIndex
CREATE INDEX "Submission_email_idx" ON "Submission"("email");

-- AddForeignKey
ALTER TABLE "Page" ADD CONSTRAINT "Page_siteId_fkey" FOREIGN KEY ("siteId") REFERENCES "Site"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Page" ADD CONSTRAINT "Page_productId_fkey" FOREIGN KEY ("productId") REFERENCES "Product"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Page" ADD CONSTRAINT "Page_categoryId_fkey" FOREIGN KEY ("categoryId") REFERENCES "Category"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PageVersion" ADD CONSTRAINT "PageVersion_pageId_fkey" FOREIGN KEY ("pageId") REFERENCES "Page"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PagePresence" ADD CONSTRAINT "PagePresence_pageId_fkey" FOREIGN KEY ("pageId") REFERENCES "Page"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Redirect" ADD CONSTRAINT "Redirect_siteId_fkey" FOREIGN KEY ("siteId") REFERENCES "Site"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Submission" ADD CONSTRAINT "Submission_pageId_fkey" FOREIGN KEY ("pageId") REFERENCES "Page"("id") ON DELETE SET NULL ON UPDATE CASCADE;
