-- Each row of these tables is one version. Rows are never changed or removed: footprints cite them.

create table stratum (
    tenant      text        not null,
    id          text        collate "C" not null,
    version     bigint      not null,
    -- Null unless the stratum follows a stand.
    measured_on date,
    document    text        not null,
    recorded_at timestamptz not null default now(),
    primary key (tenant, id, version)
);
create index stratum_newest_first on stratum (tenant, id, measured_on desc, version desc);

create table driver (
    tenant      text        not null,
    id          text        collate "C" not null,
    version     bigint      not null,
    document    text        not null,
    recorded_at timestamptz not null default now(),
    primary key (tenant, id, version)
);
