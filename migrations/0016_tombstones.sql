-- When a write fails after its events drew their numbers, Marten stores a "tombstone" event under each number, on a
-- connection of its own. Its daemon waits at gaps in those numbers, but nothing here does, and no event can be deleted.
-- So a tombstone is dropped as it arrives. An error would only make Marten log it and try again.
CREATE FUNCTION conformity.drop_tombstone() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RETURN NULL;
END
$$;

CREATE TRIGGER drop_tombstone BEFORE INSERT ON conformity.mt_events
    FOR EACH ROW WHEN (NEW.type = 'tombstone') EXECUTE FUNCTION conformity.drop_tombstone();
