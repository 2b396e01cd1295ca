package org.heartwood.gateway.footprint.kafka;

import static java.util.Objects.requireNonNull;

import io.smallrye.mutiny.CompositeException;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.heartwood.contracts.Domain;
import org.heartwood.contracts.Query;
import org.heartwood.contracts.factors.FactorAnswer;
import org.heartwood.contracts.factors.FactorQuery;
import org.heartwood.contracts.gwpbio.BiogenicAnswer;
import org.heartwood.contracts.gwpbio.BiogenicQuery;
import org.heartwood.contracts.hwp.HarvestAnswer;
import org.heartwood.contracts.hwp.HarvestQuery;
import org.heartwood.contracts.inventory.StandAnswer;
import org.heartwood.contracts.inventory.StandQuery;
import org.heartwood.gateway.footprint.request.FootprintRequest;
import org.heartwood.gateway.footprint.sum.Findings;
import org.heartwood.input.Refusal;
import org.heartwood.service.Tenant;

/** One footprint's questions, put side by side to the services that it needs. It gets every answer, or fails. */
final class Round {
    private static final Duration CATCH_UP_PAUSE = Duration.ofMillis(50);

    private final Requester requester;
    private final Tenant tenant;
    private final FootprintRequest request;
    private final Instant deadline;
    private final List<MaterialQuestions> materials;
    private final Questions<BiogenicQuery.Item> biogenic = new Questions<>();
    private final Questions<StandQuery.Item> stands = new Questions<>();
    private final Questions<HarvestQuery.Item> harvests = new Questions<>();
    private final Questions<FactorQuery.Item> factors = new Questions<>();

    Round(
            Requester requester,
            Tenant tenant,
            FootprintRequest request,
            Instant deadline,
            List<MaterialQuestions> materials) {
        this.requester = requester;
        this.tenant = tenant;
        this.request = request;
        this.deadline = deadline;
        this.materials = materials;
        for (int i = 0; i < materials.size(); i++) {
            MaterialQuestions material = materials.get(i);
            String origin = "/materials/" + i + "/origin";
            biogenic.add(material.biogenic(), "/materials/" + i);
            stands.add(material.stand(), origin);
            stands.add(material.clearedStand(), origin);
            harvests.add(material.harvest(), origin);
            factors.add(material.factor(), origin);
        }
    }

    Uni<Findings> run() {
        return Uni.combine()
                .all()
                .unis(
                        ask(Query.BIOGENIC, biogenic, new BiogenicQuery(request.climate(), biogenic.items())),
                        askIfNeeded(Query.STANDS, stands, StandQuery::new),
                        askIfNeeded(Query.HARVESTS, harvests, HarvestQuery::new),
                        askForFactors())
                .collectFailures()
                .with(Answers::new)
                .onFailure(CompositeException.class)
                .transform(Round::merged)
                .chain(this::onceFactorsAreCurrent);
    }

    private record Answers(
            BiogenicAnswer biogenic,
            Optional<StandAnswer> stands,
            Optional<HarvestAnswer> harvests,
            Optional<FactorAnswer> factors) {}

    /** A stand's factor follows its measurement by an event, so it can lag; then it alone is asked for again. */
    private Uni<Findings> onceFactorsAreCurrent(Answers answers) {
        Findings findings = findings(answers);
        List<MaterialQuestions> again = new ArrayList<>(materials);
        String lagging = null;
        for (int i = 0; i < materials.size(); i++) {
            Findings.OfMaterial found = findings.materials().get(i);
            if (found.clearedStand() instanceof StandAnswer.Measured stand) {
                again.set(i, materials.get(i).withFactorOf(stand.measurement().version()));
                if (lags(requireNonNull(found.factor()), stand.measurement().version())) {
                    lagging = stand.measurement().stand();
                }
            }
        }
        if (lagging == null) {
            return Uni.createFrom().item(findings);
        }
        if (Instant.now().plus(CATCH_UP_PAUSE.multipliedBy(5)).isAfter(deadline)) {
            throw new Refusal(
                    Refusal.Reason.UNAVAILABLE,
                    Domain.EMISSION_FACTORS.label() + " has not yet caught up with the newest measurement of stand "
                            + lagging);
        }
        Round next = new Round(requester, tenant, request, deadline, again);
        return requester
                .pause(CATCH_UP_PAUSE)
                .chain(next::askForFactors)
                .chain(fresh -> next.onceFactorsAreCurrent(
                        new Answers(answers.biogenic(), answers.stands(), answers.harvests(), fresh)));
    }

    private static boolean lags(FactorAnswer.Item factor, long standVersion) {
        return factor instanceof FactorAnswer.UnknownStratum
                || (factor instanceof FactorAnswer.Found found && found.stratumVersion() != standVersion)
                || (factor instanceof FactorAnswer.Incomplete incomplete
                        && incomplete.stratumVersion() != standVersion);
    }

    private Findings findings(Answers answers) {
        List<StandAnswer.Item> standItems =
                answers.stands().map(StandAnswer::items).orElse(List.of());
        List<HarvestAnswer.Item> harvestItems =
                answers.harvests().map(HarvestAnswer::items).orElse(List.of());
        List<FactorAnswer.Item> factorItems =
                answers.factors().map(FactorAnswer::items).orElse(List.of());
        return new Findings(
                answers.biogenic().timeHorizonYears(),
                answers.biogenic().assumptions(),
                answers.biogenic().factorSet(),
                answers.factors().map(FactorAnswer::factorSet).orElse(null),
                materials.stream()
                        .map(material -> new Findings.OfMaterial(
                                requireNonNull(biogenic.answerTo(
                                        material.biogenic(), answers.biogenic().items())),
                                stands.answerTo(material.stand(), standItems),
                                harvests.answerTo(material.harvest(), harvestItems),
                                stands.answerTo(material.clearedStand(), standItems),
                                factors.answerTo(material.factor(), factorItems)))
                        .toList());
    }

    private Uni<Optional<FactorAnswer>> askForFactors() {
        return askIfNeeded(Query.FACTORS, factors, items -> new FactorQuery(request.gwpSet(), items));
    }

    private <I, Q, A> Uni<Optional<A>> askIfNeeded(
            Query<Q, A> query, Questions<I> questions, Function<List<I>, Q> question) {
        List<I> items = questions.items();
        return items.isEmpty()
                ? Uni.createFrom().item(Optional.empty())
                : ask(query, questions, question.apply(items)).map(Optional::of);
    }

    private <Q, A> Uni<A> ask(Query<Q, A> query, Questions<?> questions, Q question) {
        return requester
                .ask(tenant, query, question, deadline)
                .onFailure(Refusal.class)
                .transform(questions::inRequest);
    }

    /** A fault in the request comes before an outage, since trying again would not mend it. */
    private static Throwable merged(CompositeException failures) {
        if (!failures.getCauses().stream().allMatch(Refusal.class::isInstance)) {
            return failures;
        }
        List<Refusal> refusals =
                failures.getCauses().stream().map(Refusal.class::cast).toList();
        Refusal.Reason first = refusals.stream()
                .map(Refusal::reason)
                .min(Comparator.comparingInt(Refusal.Reason::status))
                .orElseThrow();
        return new Refusal(
                first,
                refusals.stream()
                        .filter(refusal -> refusal.reason() == first)
                        .flatMap(refusal -> refusal.faults().stream())
                        .toList());
    }
}
