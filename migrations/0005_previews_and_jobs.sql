-- What a what-if showed, kept so that a reissue can apply exactly that. A preview is no statement.
CREATE TABLE conformity.previews (
    id      uuid        PRIMARY KEY,
    made_at timestamptz NOT NULL DEFAULT now(),
    summary jsonb       NOT NULL
);

-- outcome is null until a reissue has dealt with the statement; it is set in the transaction that does so.
CREATE TABLE conformity.preview_items (
    preview_id   uuid    NOT NULL REFERENCES conformity.previews ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
    statement_id uuid    NOT NULL,
    order_id     uuid    NOT NULL,
    is_flipped   boolean NOT NULL,
    proposal     jsonb   NOT NULL,
    outcome      text,
    PRIMARY KEY (preview_id, statement_id)
);

CREATE INDEX preview_items_open ON conformity.preview_items (preview_id, order_id, statement_id) WHERE outcome IS NULL;

-- Long runs that were started over HTTP.
CREATE TABLE conformity.jobs (
    id         uuid        PRIMARY KEY,
    kind       text        NOT NULL,
    started_by text        NOT NULL,
    started_at timestamptz NOT NULL DEFAULT now(),
    state      text        NOT NULL,
    done       bigint      NOT NULL DEFAULT 0,
    total      bigint      NOT NULL DEFAULT 0,
    result     json,
    error      text
);
