-- Names this store in its checkpoints, and keeps its signing key apart from those of other stores.
CREATE TABLE conformity.ledger_identity (
    id uuid NOT NULL
);

CREATE UNIQUE INDEX ledger_identity_is_single ON conformity.ledger_identity ((true));

INSERT INTO conformity.ledger_identity VALUES (gen_random_uuid());

-- A row becomes visible with its event, however late that commits. A reader that followed seq_id would pass it by.
CREATE TABLE conformity.ledger_pending (
    seq_id    bigint      PRIMARY KEY,
    stream_id uuid        NOT NULL,
    version   bigint      NOT NULL,
    added_at  timestamptz NOT NULL DEFAULT clock_timestamp()
) WITH (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 5000);

CREATE FUNCTION conformity.await_sealing() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
BEGIN
    INSERT INTO conformity.ledger_pending (seq_id, stream_id, version) VALUES (NEW.seq_id, NEW.stream_id, NEW.version);
    RETURN NULL;
END
$$;

REVOKE ALL ON FUNCTION conformity.await_sealing() FROM PUBLIC;

CREATE TRIGGER await_sealing AFTER INSERT ON conformity.mt_events
    FOR EACH ROW EXECUTE FUNCTION conformity.await_sealing();

-- hashes holds the leaf's hash, then the root of each perfect subtree that this leaf completes, 32 bytes each.
-- The time and the actor prove nothing; they let `verify` say what kind of change it found.
CREATE TABLE conformity.ledger_leaves (
    leaf_index  bigint      PRIMARY KEY,
    stream_id   uuid        NOT NULL,
    version     bigint      NOT NULL,
    recorded_at timestamptz NOT NULL,
    actor       text        NOT NULL,
    hashes      bytea       NOT NULL,
    UNIQUE (stream_id, version)
);

-- A change of key signs the same size again.
CREATE TABLE conformity.ledger_checkpoints (
    size      bigint      NOT NULL,
    signed_at timestamptz NOT NULL DEFAULT clock_timestamp(),
    number    bigint      GENERATED ALWAYS AS IDENTITY,
    note      text        NOT NULL,
    PRIMARY KEY (size, number)
);

CREATE TRIGGER refuse_change BEFORE UPDATE OR DELETE OR TRUNCATE ON conformity.ledger_identity
    FOR EACH STATEMENT EXECUTE FUNCTION conformity.refuse_change();

CREATE TRIGGER refuse_change BEFORE UPDATE OR DELETE OR TRUNCATE ON conformity.ledger_leaves
    FOR EACH STATEMENT EXECUTE FUNCTION conformity.refuse_change();

CREATE TRIGGER refuse_change BEFORE UPDATE OR DELETE OR TRUNCATE ON conformity.ledger_checkpoints
    FOR EACH STATEMENT EXECUTE FUNCTION conformity.refuse_change();
