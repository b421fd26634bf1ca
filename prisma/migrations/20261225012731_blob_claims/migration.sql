-- CreateTable
CREATE TABLE "BlobClaim" (
    "projectId" UUID NOT NULL,
    "sha256" TEXT NOT NULL,
    "touchedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "BlobClaim_pkey" PRIMARY KEY ("projectId","sha256")
);

-- AddForeignKey
ALTER TABLE "BlobClaim" ADD CONSTRAINT "BlobClaim_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project"("id") ON DELETE CASCADE ON UPDATE CASCADE;
