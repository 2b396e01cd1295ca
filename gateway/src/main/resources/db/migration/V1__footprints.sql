create table footprint (
    tenant          text not null,
    -- Starts with the time of calculation, so that its order is the list's.
    id              uuid not null,
    replaces        uuid,
    idempotency_key text,
    -- JSON, kept as text so that it reads back exactly as it was written.
    request         text not null,
    summary         text not null,
    -- JSON in an LZ4 frame.
    assessment      bytea not null,
    primary key (tenant, id)
    -- A row of up to half a page is stored as it is.
) with (toast_tuple_target = 4080);

alter table footprint alter assessment set storage external;
create unique index footprint_replaces on footprint (tenant, replaces) where replaces is not null;
create unique index footprint_key on footprint (tenant, idempotency_key) where idempotency_key is not null;

create function refuse_change() returns trigger language plpgsql as $$
begin
    raise exception 'A stored footprint never changes';
end
$$;
create trigger footprint_never_changes before update on footprint execute function refuse_change();

-- What each footprint used. A row goes once it has made its footprint stale.
create table footprint_dependency (
    id          bigint generated always as identity primary key,
    tenant      text   not null,
    source      text   not null,
    name        text   not null,
    version     bigint not null,
    dated_from  date   not null,
    dated_until date   not null,
    footprint   uuid   not null
);
create index footprint_dependency_source on footprint_dependency (tenant, source, name, version);

-- The newest version of each source; for a stand, of each date on which it was measured.
create table source_change (
    tenant  text   not null,
    source  text   not null,
    name    text   not null,
    dated   date   not null,
    version bigint not null,
    primary key (tenant, source, name, dated)
);

-- A source's changes past a version and within some dates, which are to be compared with its dependencies.
create table stale_check (
    id          bigint generated always as identity primary key,
    tenant      text   not null,
    source      text   not null,
    name        text   not null,
    version     bigint not null,
    dated_from  date   not null,
    dated_until date   not null
) with (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 5000);

create table footprint_stale (
    tenant       text   not null,
    footprint    uuid   not null,
    source       text   not null,
    name         text   not null,
    used_version bigint not null,
    new_version  bigint not null,
    primary key (tenant, footprint, source, name)
);
