# Needs Strimzi, KEDA, the Prometheus Operator, a PostgreSQL and two secrets: see docs/deployment.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: heartwood

resources:
  - namespace.yaml
  - kafka.yaml
  - topics.yaml
  - kafka-users.yaml
  - services.yaml
  - network-policies.yaml
  - scaling.yaml
  - monitoring.yaml
  - alerts.yaml

patches:
  - path: every-service.yaml
    target:
      kind: Deployment

configMapGenerator:
  - name: heartwood
    literals:
      - POSTGRES_ADDRESS=postgres.postgres:5432
      - HEARTWOOD_ACCESS=on
      - HEARTWOOD_KAFKA=heartwood-kafka-bootstrap:9093
      - KAFKA_SECURITY_PROTOCOL=SASL_SSL
      - KAFKA_SASL_MECHANISM=SCRAM-SHA-512
      - KAFKA_SSL_TRUSTSTORE_TYPE=PEM
      - KAFKA_SSL_TRUSTSTORE_LOCATION=/etc/heartwood/kafka/ca.crt
