-- A revoked client keeps its row, so that its tokens can be refused until they expire.
create table clients (
    id          uuid primary key,
    tenant      text        not null,
    name        text        not null,
    scope       text        not null,
    secret_hash bytea       not null,
    created_at  timestamptz not null default now(),
    revoked_at  timestamptz
);

create index clients_by_tenant on clients (tenant, id);
create index clients_revoked on clients (revoked_at) where revoked_at is not null;
