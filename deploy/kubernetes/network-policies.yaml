# What is not allowed here is refused. Strimzi writes Kafka's policy from the peers in kafka.yaml.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: every-service
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/component: heartwood-service}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: gateway}
        - namespaceSelector:
            matchLabels: {heartwood/metrics: allowed}
      ports:
        - {port: 8080}
  egress:
    - to:
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: kube-system}
      ports:
        - {port: 53, protocol: UDP}
        - {port: 53, protocol: TCP}
    - to:
        - podSelector:
            matchLabels: {strimzi.io/name: heartwood-kafka}
      ports:
        - {port: 9093}
---
# Narrow this to your server's address in an overlay.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: postgres-clients
spec:
  podSelector:
    matchExpressions:
      - key: app.kubernetes.io/name
        operator: In
        values: [inventory-service, emission-factor-service, hwp-service, gateway]
  policyTypes: [Egress]
  egress:
    - ports:
        - {port: 5432}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: gateway
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: gateway}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {heartwood/gateway: allowed}
      ports:
        - {port: 8080}
  egress:
    - to:
        - podSelector:
            matchLabels: {app.kubernetes.io/component: heartwood-service}
      ports:
        - {port: 8080}
    # PACT partners, at public addresses.
    - to:
        - ipBlock:
            cidr: 0.0.0.0/0
            except: [10.0.0.0/8, 100.64.0.0/10, 169.254.0.0/16, 172.16.0.0/12, 192.168.0.0/16]
      ports:
        - {port: 443}
