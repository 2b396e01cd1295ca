create table batch (
    tenant          text        not null,
    id              uuid        not null,
    -- receiving (not yet visible), running, completed or cancelled
    status          text        not null default 'receiving',
    layout          text        not null,
    idempotency_key text,
    digest          text,
    products        integer     not null default 0,
    succeeded       integer     not null default 0,
    failed          integer     not null default 0,
    waiting_for     text,
    assumptions     text        not null default '[]',
    created_at      timestamptz not null default now(),
    served_at       timestamptz not null default now(),
    finished_at     timestamptz,
    primary key (tenant, id),
    unique (tenant, idempotency_key)
);
create index batch_open on batch (served_at) where status in ('receiving', 'running');

-- One product: its rows of the file until it is calculated, and then its outcome.
create table batch_item (
    tenant       text        not null,
    batch        uuid        not null,
    first_row    bigint      not null,
    product      text        not null,
    entries      text[]      not null,
    leased_until timestamptz not null default '-infinity',
    outcome      text,
    failed       boolean     not null default false,
    primary key (tenant, batch, first_row),
    unique (tenant, batch, product),
    foreign key (tenant, batch) references batch on delete cascade
);
create index batch_item_open on batch_item (tenant, batch, first_row) where outcome is null;
create index batch_item_failed on batch_item (tenant, batch, first_row) where failed;
