-- CreateEnum
CREATE TYPE "VersionCause" AS ENUM ('found', 'edits', 'files', 'restore');

-- DropForeignKey
ALTER TABLE "Build" DROP CONSTRAINT "Build_projectVersionId_fkey";

-- AlterTable
ALTER TABLE "Build" DROP COLUMN "projectVersionId",
ADD COLUMN     "downloads" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "listing" JSON,
ADD COLUMN     "notes" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "releasedAt" TIMESTAMPTZ(3),
ADD COLUMN     "versionNumber" INTEGER;

-- AlterTable
ALTER TABLE "DownloadLink" ADD COLUMN     "downloads" INTEGER NOT NULL DEFAULT 0;

-- AlterTable
ALTER TABLE "ProjectVersion" ADD COLUMN     "cause" "VersionCause" NOT NULL DEFAULT 'found',
ADD COLUMN     "changedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
ADD COLUMN     "isOpen" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "restoredFrom" INTEGER;

-- AddForeignKey
ALTER TABLE "Build" ADD CONSTRAINT "Build_projectId_versionNumber_fkey" FOREIGN KEY ("projectId", "versionNumber") REFERENCES "ProjectVersion"("projectId", "number") ON DELETE NO ACTION ON UPDATE NO ACTION;

-- Each state that was built becomes a version. Who made its changes was never recorded.
INSERT INTO "ProjectVersion" ("id", "projectId", "number", "spec", "revision", "manifestId", "createdAt", "changedAt")
SELECT gen_random_uuid(), "projectId", row_number() OVER (PARTITION BY "projectId" ORDER BY "number"),
    "spec", "revision", "manifestId", "createdAt", "createdAt"
FROM "Build"
WHERE ("projectId", "number") IN (SELECT "projectId", min("number") FROM "Build" GROUP BY "projectId", "revision", "manifestId");

UPDATE "Build" build SET "versionNumber" = version."number"
FROM "ProjectVersion" version
WHERE version."projectId" = build."projectId" AND version."revision" = build."revision"
    AND version."manifestId" IS NOT DISTINCT FROM build."manifestId";
