create table stand (
    tenant   text   not null,
    id       text   collate "C" not null,
    document text   not null,
    -- The last version published.
    version  bigint not null default 0,
    primary key (tenant, id)
);

create table measurement (
    tenant      text   not null,
    stand       text   collate "C" not null,
    id          uuid   not null,
    measured_on date   not null,
    -- The last version under which this measurement was published.
    version     bigint not null,
    document    text   not null,
    primary key (tenant, stand, id),
    foreign key (tenant, stand) references stand
);

-- Rows are never changed or removed: footprints cite them.
create table stand_version (
    tenant       text        not null,
    stand        text        collate "C" not null,
    version      bigint      not null,
    measurement  uuid        not null,
    measured_on  date        not null,
    document     text        not null,
    published_at timestamptz not null default now(),
    primary key (tenant, stand, version),
    foreign key (tenant, stand, measurement) references measurement
);
create index stand_version_by_date on stand_version (tenant, stand, measured_on desc, version desc);

create table disturbance (
    tenant      text   not null,
    stand       text   collate "C" not null,
    id          uuid   not null,
    occurred_on date   not null,
    position    bigint generated always as identity,
    document    text   not null,
    primary key (tenant, stand, id),
    foreign key (tenant, stand) references stand
);

-- The newest total from hwp-service. It has no foreign key, because tickets may come before their stand.
create table harvest (
    tenant   text   not null,
    stand    text   collate "C" not null,
    version  bigint not null,
    document text   not null,
    primary key (tenant, stand)
);
