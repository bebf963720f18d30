-- How far into the ledger each kind of message has been announced to a host's handlers. A kind that has no row yet
-- starts where the row '*' stands.
CREATE TABLE conformity.announcements (
    message  text   PRIMARY KEY,
    position bigint NOT NULL
);

-- Earlier releases announced as they wrote, so what is stored already is not announced again. Events that still wait
-- for the sealer will take the next positions.
INSERT INTO conformity.announcements
SELECT '*', (SELECT count(*) FROM conformity.ledger_leaves)
    + (SELECT count(*) FROM conformity.ledger_pending JOIN conformity.mt_events USING (seq_id));

CREATE OR REPLACE PROCEDURE conformity.grant_service_rights(service name) LANGUAGE plpgsql AS $$
BEGIN
    EXECUTE format('GRANT USAGE ON SCHEMA conformity TO %I', service);
    EXECUTE format('GRANT USAGE, CREATE ON SCHEMA conformity_messages, conformity_service_messages TO %I', service);
    EXECUTE format('GRANT SELECT ON ALL TABLES IN SCHEMA conformity TO %I', service);
    EXECUTE format('GRANT USAGE ON SEQUENCE conformity.mt_events_sequence TO %I', service);
    EXECUTE format('GRANT INSERT ON conformity.mt_events, conformity.documents, conformity.ledger_leaves, conformity.ledger_checkpoints TO %I', service);
    EXECUTE format('GRANT INSERT, UPDATE ON conformity.mt_streams TO %I', service);
    EXECUTE format('GRANT DELETE ON conformity.ledger_pending TO %I', service);
    EXECUTE format('GRANT INSERT, UPDATE, DELETE ON conformity.orders, conformity.client_names, conformity.statements, conformity.reports,'
        ' conformity.previews, conformity.preview_items, conformity.jobs TO %I', service);
    EXECUTE format('GRANT INSERT, UPDATE, DELETE ON conformity.announcements TO %I', service);
END
$$;

-- Each role has on the new table the rights that it has on the table of jobs.
DO $$
DECLARE
    held record;
BEGIN
    FOR held IN
        SELECT acl.privilege_type, acl.grantee::regrole AS role FROM pg_class, aclexplode(relacl) acl
        WHERE pg_class.oid = 'conformity.jobs'::regclass AND acl.grantee NOT IN (0, relowner)
    LOOP
        EXECUTE format('GRANT %s ON conformity.announcements TO %s', held.privilege_type, held.role);
    END LOOP;
END
$$;
