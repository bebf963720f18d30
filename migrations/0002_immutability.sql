-- Stops accidents. An administrator can switch triggers off; the ledger is what shows that.
CREATE FUNCTION conformity.refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION '% on %.% is refused: records are never changed', TG_OP, TG_TABLE_SCHEMA, TG_TABLE_NAME
        USING ERRCODE = 'restrict_violation', HINT = 'Record a correction or a withdrawal instead.';
END
$$;

CREATE TRIGGER refuse_change BEFORE UPDATE OR DELETE OR TRUNCATE ON conformity.mt_events
    FOR EACH STATEMENT EXECUTE FUNCTION conformity.refuse_change();

-- Marten updates a stream's version with every append, so only removal is refused.
CREATE TRIGGER refuse_change BEFORE DELETE OR TRUNCATE ON conformity.mt_streams
    FOR EACH STATEMENT EXECUTE FUNCTION conformity.refuse_change();

-- The files of released reports. The event of each release holds their hashes.
CREATE TABLE conformity.documents (
    sha256  text  PRIMARY KEY,
    content bytea NOT NULL
);

CREATE TRIGGER refuse_change BEFORE UPDATE OR DELETE OR TRUNCATE ON conformity.documents
    FOR EACH STATEMENT EXECUTE FUNCTION conformity.refuse_change();
