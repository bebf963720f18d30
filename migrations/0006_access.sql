-- The keys of the standalone service. A key is 256 random bits, so a plain SHA-256 of it cannot be reversed.
CREATE TABLE conformity.access_keys (
    sha256     text        PRIMARY KEY,
    name       text        NOT NULL,
    role       text        NOT NULL CHECK (role IN ('auditor', 'analyst', 'manager')),
    added_at   timestamptz NOT NULL DEFAULT now(),
    revoked_at timestamptz
);

CREATE UNIQUE INDEX access_keys_one_per_name ON conformity.access_keys (lower(name)) WHERE revoked_at IS NULL;

-- Wolverine shapes its inbox and outbox by the host's settings, so it manages the tables of these two schemas itself:
-- one for a LIMS that embeds the module, and one for the standalone service.
CREATE SCHEMA IF NOT EXISTS conformity_messages;
CREATE SCHEMA IF NOT EXISTS conformity_service_messages;

-- All that the service needs: it can add records, but can change none, and cannot give itself a key.
CREATE PROCEDURE conformity.grant_service_rights(service name) LANGUAGE plpgsql AS $$
BEGIN
    EXECUTE format('GRANT USAGE ON SCHEMA conformity TO %I', service);
    EXECUTE format('GRANT USAGE, CREATE ON SCHEMA conformity_messages, conformity_service_messages TO %I', service);
    EXECUTE format('GRANT SELECT ON ALL TABLES IN SCHEMA conformity TO %I', service);
    EXECUTE format('GRANT USAGE ON SEQUENCE conformity.mt_events_sequence TO %I', service);
    EXECUTE format('GRANT INSERT ON conformity.mt_events, conformity.documents, conformity.ledger_leaves, conformity.ledger_checkpoints TO %I', service);
    EXECUTE format('GRANT INSERT, UPDATE ON conformity.mt_streams TO %I', service);
    EXECUTE format('GRANT DELETE ON conformity.ledger_pending TO %I', service);
    EXECUTE format('GRANT INSERT, UPDATE, DELETE ON conformity.orders, conformity.agreements, conformity.statements, conformity.reports,'
        ' conformity.previews, conformity.preview_items, conformity.jobs TO %I', service);
END
$$;

DO $$
BEGIN
    BEGIN
        CREATE ROLE conformity_service NOLOGIN;
    EXCEPTION
        -- Roles belong to the whole server. An owner who may not create one calls the procedure for a role of their own.
        WHEN duplicate_object OR unique_violation OR insufficient_privilege THEN NULL;
    END;

    IF EXISTS (SELECT FROM pg_roles WHERE rolname = 'conformity_service') THEN
        CALL conformity.grant_service_rights('conformity_service');
    END IF;
END
$$;
