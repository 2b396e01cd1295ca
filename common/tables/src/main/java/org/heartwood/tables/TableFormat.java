package org.heartwood.tables;

/** The forms in which a route can return a table. */
public enum TableFormat {
    JSON("application/json"),
    CSV(TableFormat.CSV_TYPE),
    XLSX(TableFormat.XLSX_TYPE);

    public static final String CSV_TYPE = "text/csv";
    public static final String XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private final String mediaType;

    TableFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    public String mediaType() {
        return mediaType;
    }
}
