# Run by deploy/prometheus/test. Each alert fires on the fault that it is for, and not on a healthy neighbour.
rule_files: [alerts.yaml]
tests:
  - interval: 1m
    input_series:
      - {series: 'up{job="heartwood", service="gateway"}', values: 0x30}
      - {series: 'up{job="heartwood", service="hwp-service"}', values: 1x30}
      - {series: 'kafka_consumer_fetch_manager_records_lag_max{job="heartwood", service="hwp-service"}', values: 50000x30}
      - {series: 'kafka_consumer_fetch_manager_records_lag_max{job="heartwood", service="gateway"}', values: 20x30}
      - {series: 'kafka_consumergroup_lag{job="heartwood-kafka", consumergroup="stuck"}', values: 5x30}
      - {series: 'kafka_consumergroup_current_offset{job="heartwood-kafka", consumergroup="stuck"}', values: 9x30}
      - {series: 'kafka_consumergroup_lag{job="heartwood-kafka", consumergroup="busy"}', values: 5x30}
      - {series: 'kafka_consumergroup_current_offset{job="heartwood-kafka", consumergroup="busy"}', values: 9+9x30}
      - {series: 'heartwood_dead_letters_total{job="heartwood", service="hwp-service", topic="first"}', values: _x20 1x10}
      - {series: 'heartwood_dead_letters_total{job="heartwood", service="hwp-service", topic="old"}', values: 3x30}
      - {series: 'heartwood_outbox_age_seconds{job="heartwood", service="gateway"}', values: 0+60x30}
      - {series: 'heartwood_outbox_age_seconds{job="heartwood", service="hwp-service"}', values: 0x30}
      - {series: 'http_server_requests_seconds_count{job="heartwood", service="gateway", outcome="SUCCESS"}', values: 0+80x30}
      - {series: 'http_server_requests_seconds_count{job="heartwood", service="gateway", outcome="SERVER_ERROR"}', values: 0+20x30}
    promql_expr_test:
      - expr: count without (alertstate, severity, job) (ALERTS{alertstate="firing"})
        eval_time: 25m
        exp_samples:
          - {labels: '{alertname="HeartwoodInstanceDown", service="gateway"}', value: 1}
          - {labels: '{alertname="HeartwoodConsumerLag", service="hwp-service"}', value: 1}
          - {labels: '{alertname="HeartwoodConsumerStalled", consumergroup="stuck"}', value: 1}
          - {labels: '{alertname="HeartwoodDeadLetters", service="hwp-service", topic="first"}', value: 1}
          - {labels: '{alertname="HeartwoodOutboxAge", service="gateway"}', value: 1}
          - {labels: '{alertname="HeartwoodServerErrors", service="gateway"}', value: 1}
