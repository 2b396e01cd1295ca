create table floor (
    id       bigint generated always as identity primary key,
    document text not null
);
