# What stands under `spec` is also a plain Prometheus rule file. docs/operations.md says what to do about each alert.
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  name: heartwood
spec:
  groups:
    - name: heartwood
      rules:
        - alert: HeartwoodInstanceDown
          expr: up{job="heartwood"} == 0
          for: 5m
          labels: {severity: critical}
          annotations:
            summary: An instance of {{ $labels.service }} does not answer.
        - alert: HeartwoodConsumerLag
          expr: max by (service) (kafka_consumer_fetch_manager_records_lag_max{job="heartwood"}) > 10000
          for: 10m
          labels: {severity: warning}
          annotations:
            summary: "{{ $labels.service }} is far behind on a partition."
        - alert: HeartwoodConsumerStalled
          expr: >-
            sum by (consumergroup) (kafka_consumergroup_lag{job="heartwood-kafka"} > 0
            and changes(kafka_consumergroup_current_offset{job="heartwood-kafka"}[5m]) == 0)
          for: 5m
          labels: {severity: critical}
          annotations:
            summary: "{{ $labels.consumergroup }} has records waiting, and is not moving."
        - alert: HeartwoodDeadLetters
          # The counter appears with its first dead letter, which increase() alone would miss.
          expr: >-
            sum by (service, topic) (increase(heartwood_dead_letters_total{job="heartwood"}[15m]) > 0
            or (heartwood_dead_letters_total{job="heartwood"} > 0
            unless heartwood_dead_letters_total{job="heartwood"} offset 15m))
          labels: {severity: warning}
          annotations:
            summary: "{{ $labels.service }} has refused records from {{ $labels.topic }}."
        - alert: HeartwoodOutboxAge
          expr: max by (service) (heartwood_outbox_age_seconds{job="heartwood"}) > 60
          for: 2m
          labels: {severity: critical}
          annotations:
            summary: "{{ $labels.service }} has stored changes whose events are not published."
        - alert: HeartwoodServerErrors
          expr: >-
            sum by (service) (rate(http_server_requests_seconds_count{job="heartwood", outcome="SERVER_ERROR"}[5m]))
            / sum by (service) (rate(http_server_requests_seconds_count{job="heartwood"}[5m])) > 0.05
          for: 5m
          labels: {severity: critical}
          annotations:
            summary: "{{ $labels.service }} fails more than 5% of its requests."
