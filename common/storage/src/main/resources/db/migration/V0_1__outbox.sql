-- Events wait here, written with the change that they tell of, until Kafka has them.
create table outbox (
    id         bigint generated always as identity primary key,
    tenant     text        not null,
    topic      text        not null,
    key        text        not null,
    payload    bytea       not null,
    created_at timestamptz not null default now()
) with (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 5000);
