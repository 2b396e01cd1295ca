package org.heartwood.factors.http;

import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.heartwood.explain.Assumption;
import org.heartwood.explain.Explanation;
import org.heartwood.factors.clearing.Forest;
import org.heartwood.factors.clearing.Stratum;
import org.heartwood.factors.files.FileOptions;
import org.heartwood.factors.files.StrataFile;
import org.heartwood.factors.lookup.NamedStratum;
import org.heartwood.factors.lookup.StratumVersion;
import org.heartwood.factors.stated.Stock;
import org.heartwood.factors.store.Changes;
import org.heartwood.factors.store.Strata;
import org.heartwood.input.Inline;
import org.heartwood.input.Refusal;
import org.heartwood.service.Tenant;
import org.heartwood.service.Workers;
import org.heartwood.service.http.Call;
import org.heartwood.service.http.Page;
import org.heartwood.service.http.PageQuery;
import org.heartwood.service.http.QueryOptions;
import org.heartwood.service.http.Saved;
import org.heartwood.service.http.Upload;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Strata and their versions. */
@Path("/v1/emission-factors/strata")
@Tag(name = "Strata and drivers")
@Produces(MediaType.APPLICATION_JSON)
public class StratumResource {
    private final Call call;
    private final Strata strata;
    private final Changes changes;
    private final Workers workers;

    StratumResource(Call call, Strata strata, Changes changes, Workers workers) {
        this.call = call;
        this.strata = strata;
        this.changes = changes;
        this.workers = workers;
    }

    /** The {@code unit} is for pools whose heading and row give none. */
    public record StrataQuery(
            Stock.@Nullable Unit unit, @Inline FileOptions file) {}

    /** The current version of each stratum in a file, in the file's order. */
    public record UploadedStrata(List<StratumVersion> strata, List<Assumption> assumptions) {}

    @POST
    @Blocking
    @Consumes(MediaType.WILDCARD)
    @QueryOptions(StrataQuery.class)
    @Operation(summary = "Store the strata of a table in CSV or XLSX, all or none")
    public Uni<UploadedStrata> upload(Upload upload) {
        Tenant tenant = call.tenant();
        StrataQuery query = call.query(StrataQuery.class);
        Explanation why = new Explanation();
        return workers.heavy(() -> StrataFile.read(upload.file(), query.file(), query.unit(), why))
                .chain(read -> changes.putStrata(tenant, read))
                .map(saved ->
                        new UploadedStrata(saved.stream().map(Saved::value).toList(), why.assumptions()));
    }

    @GET
    @QueryOptions(PageQuery.class)
    @Operation(summary = "List the strata, with those that follow stands")
    public Uni<Page<StratumVersion>> list() {
        return strata.list(call.tenant(), call.query(PageQuery.class));
    }

    @PUT
    @Path("{id}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Create a stratum, or store a new version of it")
    public Uni<RestResponse<StratumVersion>> put(@RestPath String id, Stratum stratum) {
        if (id.startsWith(StratumVersion.STAND_PREFIX)) {
            throw new Refusal(
                    Refusal.Reason.CONFLICT,
                    "A stratum whose id begins with \"stand:\" follows that stand; measure the stand to change it");
        }
        NamedStratum named = new NamedStratum(Call.id("id", id), stratum);
        Forest.check(stratum);
        return changes.putStrata(call.tenant(), List.of(named))
                .map(saved -> saved.get(0).response());
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Read a stratum's current version")
    public Uni<StratumVersion> get(@RestPath String id) {
        return strata.get(call.tenant(), checked(id), null);
    }

    @GET
    @Path("{id}/versions")
    @QueryOptions(PageQuery.class)
    @Operation(summary = "List every version of a stratum")
    public Uni<Page<StratumVersion>> versions(@RestPath String id) {
        return strata.versions(call.tenant(), checked(id), call.query(PageQuery.class));
    }

    @GET
    @Path("{id}/versions/{version}")
    @Operation(summary = "Read a version of a stratum")
    public Uni<StratumVersion> version(@RestPath String id, @RestPath long version) {
        return strata.get(call.tenant(), checked(id), version);
    }

    private static String checked(String id) {
        Call.id("id", StratumVersion.withoutPrefix(id));
        return id;
    }
}
