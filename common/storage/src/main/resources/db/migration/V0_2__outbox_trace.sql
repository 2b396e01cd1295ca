-- The trace of the request that made the event, which goes on in the services that consume it.
alter table outbox add column traceparent text;
