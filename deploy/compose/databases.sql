-- Run once, when PostgreSQL's volume is new. Each service makes its own tables.
create database heartwood_inventory;
create database heartwood_emission_factors;
create database heartwood_hwp;
create database heartwood_gateway;
