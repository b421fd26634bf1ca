-- AlterTable
ALTER TABLE "Invitation" ADD COLUMN     "heldAt" TIMESTAMPTZ(3);

-- The first account administers the server.
UPDATE "User" SET "isAdmin" = true
WHERE NOT EXISTS (SELECT FROM "User" WHERE "isAdmin")
  AND id = (SELECT id FROM "User" ORDER BY "createdAt", id LIMIT 1);

-- Wakes a user's open streams, whichever code took the access away. See server/services/watch-as-user.ts.
CREATE FUNCTION announce_access_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM pg_notify('setupsmith_access', OLD."userId");
  RETURN NULL;
END $$;

CREATE TRIGGER announce_access_change AFTER DELETE ON "Session"
FOR EACH ROW EXECUTE FUNCTION announce_access_change();

CREATE TRIGGER announce_access_change AFTER UPDATE OR DELETE ON "Membership"
FOR EACH ROW EXECUTE FUNCTION announce_access_change();

-- An upload that began before a move must not give the project files that its new workspace lacks.
CREATE FUNCTION require_own_manifest() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (SELECT FROM "Manifest" WHERE id = NEW."manifestId" AND "workspaceId" <> NEW."workspaceId") THEN
    RAISE EXCEPTION 'The manifest belongs to another workspace than the project.';
  END IF;
  RETURN NEW;
END $$;

CREATE TRIGGER require_own_manifest BEFORE UPDATE OF "manifestId", "workspaceId" ON "Project"
FOR EACH ROW EXECUTE FUNCTION require_own_manifest();
