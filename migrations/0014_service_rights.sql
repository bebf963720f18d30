-- What the service may do beyond reading: it can add records, but can change none, and cannot give itself a key.
-- A migration that adds or drops a table changes these rows, and then calls renew_service_rights().
CREATE TABLE conformity.service_rights (
    relation   text   PRIMARY KEY,
    privileges text[] NOT NULL CHECK (privileges <@ ARRAY['INSERT', 'UPDATE', 'DELETE', 'USAGE'])
);

INSERT INTO conformity.service_rights VALUES
    ('mt_events',          '{INSERT}'),
    ('mt_events_sequence', '{USAGE}'),
    ('mt_streams',         '{INSERT, UPDATE}'),
    ('documents',          '{INSERT}'),
    ('ledger_leaves',      '{INSERT}'),
    ('ledger_checkpoints', '{INSERT}'),
    ('ledger_pending',     '{DELETE}'),
    ('orders',             '{INSERT, UPDATE, DELETE}'),
    ('client_names',       '{INSERT, UPDATE, DELETE}'),
    ('statements',         '{INSERT, UPDATE, DELETE}'),
    ('reports',            '{INSERT, UPDATE, DELETE}'),
    ('previews',           '{INSERT, UPDATE, DELETE}'),
    ('preview_items',      '{INSERT, UPDATE, DELETE}'),
    ('jobs',               '{INSERT, UPDATE, DELETE}'),
    ('announcements',      '{INSERT, UPDATE, DELETE}');

-- The roles that were given the service's rights in this store. They are read from the grants, and no name is stored, so
-- a dump can be restored into any database and under other roles.
CREATE FUNCTION conformity.service_roles() RETURNS SETOF name LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $$
    SELECT DISTINCT pg_get_userbyid(acl.grantee) FROM pg_class, aclexplode(relacl) acl
    WHERE pg_class.oid = 'conformity.jobs'::regclass AND acl.privilege_type = 'INSERT' AND acl.grantee NOT IN (0, relowner)
$$;

-- Wolverine's tables and sequences. Each belongs to the login of the node that started first.
CREATE FUNCTION conformity.message_relations() RETURNS TABLE (relation regclass, is_table boolean, maker oid, store_owner name)
LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $$
    SELECT c.oid::regclass, c.relkind <> 'S', c.relowner, pg_get_userbyid(store.nspowner)
    FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace, pg_namespace store
    WHERE n.nspname IN ('conformity_messages', 'conformity_service_messages') AND c.relkind IN ('r', 'p', 'S') AND store.nspname = 'conformity'
$$;

-- Wolverine commits on connections of its own, so this is how a message that it has stored survives a crash.
CREATE FUNCTION conformity.commit_durably() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF pg_catalog.current_setting('synchronous_commit') = 'off' THEN
        PERFORM pg_catalog.set_config('synchronous_commit', 'on', true);
    END IF;
    RETURN NULL;
END
$$;

-- Opens Wolverine's tables to the store's owner, who must be able to dump them, and to every role of the service, and makes
-- stored messages durable. Each node calls it once it has started. It does only what is lacking and the caller may do.
CREATE PROCEDURE conformity.adopt_message_tables() LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
    made    record;
    service name;
BEGIN
    PERFORM pg_advisory_xact_lock(1279872339, 5);
    FOR made IN SELECT * FROM conformity.message_relations() WHERE has_table_privilege(relation, 'UPDATE WITH GRANT OPTION') LOOP
        IF NOT has_table_privilege(made.store_owner, made.relation, 'UPDATE WITH GRANT OPTION') THEN
            EXECUTE format('GRANT ALL ON %s TO %I WITH GRANT OPTION', made.relation, made.store_owner);
        END IF;
        FOR service IN SELECT held FROM conformity.service_roles() held WHERE NOT has_table_privilege(held, made.relation, 'UPDATE') LOOP
            EXECUTE format('GRANT ALL ON %s TO %I', made.relation, service);
        END LOOP;
        IF made.relation::text ~ '\.wolverine_(incoming|outgoing)_envelopes$'
            AND NOT EXISTS (SELECT FROM pg_trigger WHERE tgrelid = made.relation AND tgname = 'commit_durably')
        THEN
            EXECUTE format('CREATE TRIGGER commit_durably BEFORE INSERT ON %s EXECUTE FUNCTION conformity.commit_durably()', made.relation);
        END IF;
    END LOOP;
END
$$;

-- Gives a role all that the service needs, in this store alone.
CREATE OR REPLACE PROCEDURE conformity.grant_service_rights(service name) LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
    due      record;
    restored regclass;
BEGIN
    PERFORM pg_advisory_xact_lock(1279872339, 5);
    EXECUTE format('GRANT USAGE ON SCHEMA conformity TO %I', service);
    EXECUTE format('GRANT USAGE, CREATE ON SCHEMA conformity_messages, conformity_service_messages TO %I', service);
    EXECUTE format('GRANT SELECT ON ALL TABLES IN SCHEMA conformity TO %I', service);
    FOR due IN SELECT * FROM conformity.service_rights LOOP
        EXECUTE format('GRANT %s ON conformity.%I TO %I', array_to_string(due.privileges, ', '), due.relation, service);
    END LOOP;

    -- A restore without privileges opens this function to everyone again.
    REVOKE ALL ON FUNCTION conformity.await_sealing() FROM PUBLIC;

    -- A restore without owners leaves Wolverine's tables to the store's owner, and only a table's owner can alter it.
    -- The role that the whole server shares is given none.
    FOR restored IN
        SELECT relation FROM conformity.message_relations()
        WHERE is_table AND pg_get_userbyid(maker) = store_owner AND pg_has_role(store_owner, service, 'USAGE')
          AND service <> 'conformity_service'
    LOOP
        EXECUTE format('ALTER TABLE %s OWNER TO %I', restored, service);
    END LOOP;
    CALL conformity.adopt_message_tables();
END
$$;

-- Brings every role of the service up to what service_rights lists.
CREATE PROCEDURE conformity.renew_service_rights() LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
    service name;
BEGIN
    FOR service IN SELECT conformity.service_roles() LOOP
        CALL conformity.grant_service_rights(service);
    END LOOP;
END
$$;

-- Shuts a role out of this store. Without the schemas, it cannot reach even the tables that it made.
CREATE PROCEDURE conformity.revoke_service_rights(service name) LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
    shared regclass;
BEGIN
    IF NOT pg_has_role((SELECT nspowner FROM pg_namespace WHERE nspname = 'conformity'), 'USAGE') THEN
        RAISE EXCEPTION 'only the owner of the store can revoke its rights' USING ERRCODE = 'insufficient_privilege';
    END IF;
    IF service NOT IN (SELECT conformity.service_roles()) THEN
        RAISE EXCEPTION 'the role % was not given the rights of the service in this store', service
            USING ERRCODE = 'invalid_grant_operation', HINT = 'SELECT conformity.service_roles() lists those that were.';
    END IF;

    FOR shared IN
        SELECT relation FROM conformity.message_relations()
        WHERE pg_get_userbyid(maker) <> service AND has_table_privilege(relation, 'UPDATE WITH GRANT OPTION')
    LOOP
        EXECUTE format('REVOKE ALL ON %s FROM %I', shared, service);
    END LOOP;
    EXECUTE format('REVOKE ALL ON ALL TABLES IN SCHEMA conformity FROM %I', service);
    EXECUTE format('REVOKE ALL ON ALL SEQUENCES IN SCHEMA conformity FROM %I', service);
    EXECUTE format('REVOKE ALL ON SCHEMA conformity, conformity_messages, conformity_service_messages FROM %I', service);
END
$$;

CALL conformity.renew_service_rights();
