apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: services
spec:
  selector:
    matchLabels: {app.kubernetes.io/component: heartwood-service}
  podMetricsEndpoints:
    - port: http
      path: /q/metrics
      relabelings:
        - {targetLabel: job, replacement: heartwood}
        - {targetLabel: service, sourceLabels: [__meta_kubernetes_pod_label_app_kubernetes_io_name]}
---
apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: kafka-exporter
spec:
  selector:
    matchLabels: {strimzi.io/name: heartwood-kafka-exporter}
  podMetricsEndpoints:
    - port: tcp-prometheus
      relabelings:
        - {targetLabel: job, replacement: heartwood-kafka}
