package org.heartwood.hwp.accounting.http;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.heartwood.hwp.accounting.indices.ProjectCredits;
import org.heartwood.hwp.accounting.indices.ProjectRequest;
import org.heartwood.hwp.accounting.studies.Study;
import org.heartwood.hwp.accounting.studies.StudyRequest;
import org.heartwood.input.Labels;
import org.heartwood.service.Workers;
import org.heartwood.service.http.Calculation;
import org.heartwood.service.http.Call;
import org.heartwood.service.http.Download;
import org.heartwood.service.http.Downloads;
import org.heartwood.service.http.FormatQuery;
import org.heartwood.service.http.QueryOptions;
import org.heartwood.tables.TableFormat;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Accounting rules for a project and for countries. Nothing is stored. */
@Path("/v1/hwp/accounting")
@Tag(name = "Accounting rules")
@Consumes(MediaType.APPLICATION_JSON)
@Produces({MediaType.APPLICATION_JSON, TableFormat.CSV_TYPE, TableFormat.XLSX_TYPE})
public class AccountingResource {
    private final Call call;
    private final Workers workers;
    private final Downloads downloads;

    AccountingResource(Call call, Workers workers, Downloads downloads) {
        this.call = call;
        this.workers = workers;
        this.downloads = downloads;
    }

    /** What a row of a study's CSV or XLSX stands for. */
    public enum StudyTable {
        /** A country under one set of rules. */
        COUNTRY,
        /** A country in one year. */
        YEAR
    }

    /** In CSV or XLSX, {@code by} picks the table; countries unless stated. */
    public record StudyQuery(
            @Nullable TableFormat format, @Nullable StudyTable by) {}

    @POST
    @Path("indices")
    @Calculation
    @QueryOptions(FormatQuery.class)
    @Operation(summary = "Credit a series of yearly stocks under seven accounting indices")
    public Uni<RestResponse<ProjectCredits>> indices(ProjectRequest request) {
        Download download = downloads.as(call.query(FormatQuery.class).format());
        return workers.light(() -> {
            ProjectCredits credits = ProjectCredits.of(request);
            return download.of("accounting-indices", credits, AccountingSheets.of(credits));
        });
    }

    @POST
    @Path("studies")
    @Calculation
    @QueryOptions(StudyQuery.class)
    @Operation(summary = "Compare the change in emissions that countries report under different accounting rules")
    public Uni<RestResponse<Study>> studies(StudyRequest request) {
        StudyQuery query = call.query(StudyQuery.class);
        Download download = downloads.as(query.format());
        StudyTable table = Objects.requireNonNullElse(query.by(), StudyTable.COUNTRY);
        return workers.heavy(() -> {
            Study study = Study.of(request);
            return download.of(
                    "accounting-study-by-" + Labels.of(table),
                    study,
                    table == StudyTable.YEAR ? AccountingSheets.byYear(study) : AccountingSheets.byCountry(study));
        });
    }
}
