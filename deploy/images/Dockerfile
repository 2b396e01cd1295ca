# One service's image. From the root of the checkout:
#   docker build -f deploy/images/Dockerfile --build-arg SERVICE=gateway -t heartwood/gateway .

# This stage does not depend on SERVICE, so the five images share one build.
FROM maven:3.9-eclipse-temurin-21 AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2,sharing=locked \
    mvn -B -ntp -Dquick -Dmaven.test.skip -am package \
        -pl inventory-service,emission-factor-service,hwp-service,gwpbio-service,gateway

FROM eclipse-temurin:21-jre
ARG SERVICE
WORKDIR /opt/heartwood
COPY --chmod=755 deploy/images/is-ready /usr/local/bin/is-ready
COPY --from=build /source/${SERVICE}/target/quarkus-app/ ./
# A number, so that Kubernetes can tell that it is not root.
USER 10001:10001
ENV HEARTWOOD_HOST=0.0.0.0 \
    HEARTWOOD_PORT=8080 \
    JDK_JAVA_OPTIONS="-Xms256m -Xmx256m -XX:+UseSerialGC"
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=8s --start-period=120s CMD ["is-ready"]
ENTRYPOINT ["java", "-XX:+ExitOnOutOfMemoryError", "-jar", "quarkus-run.jar"]
