-- Rows of the first three tables are only ever added. Keys use the "C" collation, which is the fastest to compare and
-- does not change with the operating system.

-- Every revision of every ticket. The highest revision of a ticket is the live one.
create table ticket_revision (
    position         bigint generated always as identity,
    received_at      timestamptz not null default now(),
    -- The load, as it was valued on arrival. These six columns are null for a void.
    green_mg         bigint,
    carbon_mg        bigint,
    year             integer,
    bases            integer,
    stand            text collate "C",
    product          text,
    -- The version of ticket_settings that valued it; 0 before there was any.
    settings_version integer not null,
    revision         integer not null,
    tenant           text collate "C" not null,
    -- Without case, spaces or leading zeros. The document keeps the mill's spelling.
    mill             text collate "C" not null,
    number           text collate "C" not null,
    ticket           text not null,
    primary key (tenant, mill, number, revision)
);

-- The stand comes first so that the planner never takes this index to find a ticket.
create index ticket_revision_by_stand on ticket_revision (stand, tenant, position);

-- Every published version of a stand's totals.
create table harvest (
    tenant      text collate "C" not null,
    stand       text collate "C" not null,
    version     bigint not null,
    totalled_at timestamptz not null,
    totals      text not null,
    primary key (tenant, stand, version)
);

create index harvest_stands on harvest (tenant, stand) where version = 1;

create table ticket_settings (
    tenant   text collate "C" not null,
    version  integer not null,
    saved_at timestamptz not null default now(),
    settings text not null,
    primary key (tenant, version)
);

create table refused_ticket (
    id         bigint generated always as identity primary key,
    tenant     text collate "C" not null,
    origin     text collate "C" not null,
    size       integer not null,
    bytes      bytea not null,
    outcome    text not null,
    reason     text not null,
    status     text not null default 'open' check (status in ('open', 'replayed', 'dismissed')),
    refused_at timestamptz not null default now(),
    closed_at  timestamptz
);

-- A record that Kafka delivers twice is listed once. The digest tells records apart if the topic is ever made anew.
create unique index refused_ticket_once on refused_ticket (tenant, origin, sha256(bytes));
create index refused_ticket_by_status on refused_ticket (tenant, status, id);
