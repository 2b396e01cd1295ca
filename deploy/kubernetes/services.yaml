# every-service.yaml adds probes, limits and the rest to each Deployment.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: inventory-service
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: inventory-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: inventory-service}
    spec:
      containers:
        - name: service
          image: heartwood/inventory-service
          env:
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom: {secretKeyRef: {name: inventory-service, key: sasl.jaas.config}}
            - name: HEARTWOOD_DATABASE_URL
              value: postgresql://$(POSTGRES_ADDRESS)/heartwood_inventory
            - name: HEARTWOOD_DATABASE_USER
              valueFrom: {secretKeyRef: {name: heartwood-database, key: username}}
            - name: HEARTWOOD_DATABASE_PASSWORD
              valueFrom: {secretKeyRef: {name: heartwood-database, key: password}}
---
apiVersion: v1
kind: Service
metadata:
  name: inventory-service
spec:
  selector: {app.kubernetes.io/name: inventory-service}
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: emission-factor-service
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: emission-factor-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: emission-factor-service}
    spec:
      containers:
        - name: service
          image: heartwood/emission-factor-service
          env:
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom: {secretKeyRef: {name: emission-factor-service, key: sasl.jaas.config}}
            - name: HEARTWOOD_DATABASE_URL
              value: postgresql://$(POSTGRES_ADDRESS)/heartwood_emission_factors
            - name: HEARTWOOD_DATABASE_USER
              valueFrom: {secretKeyRef: {name: heartwood-database, key: username}}
            - name: HEARTWOOD_DATABASE_PASSWORD
              valueFrom: {secretKeyRef: {name: heartwood-database, key: password}}
---
apiVersion: v1
kind: Service
metadata:
  name: emission-factor-service
spec:
  selector: {app.kubernetes.io/name: emission-factor-service}
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: hwp-service
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: hwp-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: hwp-service}
    spec:
      containers:
        - name: service
          image: heartwood/hwp-service
          env:
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom: {secretKeyRef: {name: hwp-service, key: sasl.jaas.config}}
            - name: HEARTWOOD_DATABASE_URL
              value: postgresql://$(POSTGRES_ADDRESS)/heartwood_hwp
            - name: HEARTWOOD_DATABASE_USER
              valueFrom: {secretKeyRef: {name: heartwood-database, key: username}}
            - name: HEARTWOOD_DATABASE_PASSWORD
              valueFrom: {secretKeyRef: {name: heartwood-database, key: password}}
---
apiVersion: v1
kind: Service
metadata:
  name: hwp-service
spec:
  selector: {app.kubernetes.io/name: hwp-service}
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: gwpbio-service
spec:
  # KEDA sets the replicas: see scaling.yaml.
  selector:
    matchLabels: {app.kubernetes.io/name: gwpbio-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: gwpbio-service}
    spec:
      containers:
        - name: service
          image: heartwood/gwpbio-service
          env:
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom: {secretKeyRef: {name: gwpbio-service, key: sasl.jaas.config}}
---
apiVersion: v1
kind: Service
metadata:
  name: gwpbio-service
spec:
  selector: {app.kubernetes.io/name: gwpbio-service}
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: gateway
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: gateway}
  template:
    metadata:
      labels: {app.kubernetes.io/name: gateway}
    spec:
      containers:
        - name: service
          image: heartwood/gateway
          env:
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom: {secretKeyRef: {name: gateway, key: sasl.jaas.config}}
            - name: HEARTWOOD_DATABASE_URL
              value: postgresql://$(POSTGRES_ADDRESS)/heartwood_gateway
            - name: HEARTWOOD_DATABASE_USER
              valueFrom: {secretKeyRef: {name: heartwood-database, key: username}}
            - name: HEARTWOOD_DATABASE_PASSWORD
              valueFrom: {secretKeyRef: {name: heartwood-database, key: password}}
            - {name: HEARTWOOD_INVENTORY_URL, value: "http://inventory-service:8080"}
            - {name: HEARTWOOD_EMISSION_FACTORS_URL, value: "http://emission-factor-service:8080"}
            - {name: HEARTWOOD_HWP_URL, value: "http://hwp-service:8080"}
            - {name: HEARTWOOD_GWPBIO_URL, value: "http://gwpbio-service:8080"}
---
apiVersion: v1
kind: Service
metadata:
  name: gateway
spec:
  selector: {app.kubernetes.io/name: gateway}
  ports:
    - {name: http, port: 8080, targetPort: http}
