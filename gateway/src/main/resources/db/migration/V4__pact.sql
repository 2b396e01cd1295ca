create table pact_footprint (
    tenant          text        not null,
    id              uuid        not null,
    footprint       uuid        not null,
    status          text        not null default 'active',
    preceding       uuid[]      not null,
    created         timestamptz not null,
    content         text        not null,
    -- What the filters match, in lower case.
    product_ids     text[]      not null,
    company_ids     text[]      not null,
    classifications text[]      not null,
    geographies     text[]      not null,
    valid_from      timestamptz not null,
    valid_until     timestamptz not null,
    primary key (tenant, id),
    foreign key (tenant, footprint) references footprint
);
create index pact_footprint_active on pact_footprint (tenant, footprint) where status = 'active';
create index pact_footprint_products on pact_footprint using gin (product_ids);

create table pact_partner (
    tenant   text not null,
    id       text not null,
    -- Its address as an event's source names it.
    system   text not null,
    settings text not null,
    -- The partner's own secret for us, which has to be sent as it is.
    secret   text not null,
    primary key (tenant, id)
);

create table pact_received (
    tenant   text not null,
    id       uuid not null,
    client   text not null,
    source   text not null,
    event_id text not null,
    event    text not null,
    primary key (tenant, id)
);
create unique index pact_received_once on pact_received (tenant, client, md5(source), md5(event_id));

create table pact_callback (
    tenant     text        not null,
    id         uuid        not null,
    partner    text        not null,
    type       text        not null,
    -- Emptied once it is delivered.
    event      text        not null,
    state      text        not null default 'waiting',
    attempts   integer     not null default 0,
    last_error text,
    created_at timestamptz not null default now(),
    due_at     timestamptz not null default now(),
    primary key (tenant, id),
    foreign key (tenant, partner) references pact_partner on delete cascade
);
create index pact_callback_due on pact_callback (due_at) where state = 'waiting';
