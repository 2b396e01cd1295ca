package org.heartwood.contracts.gwpbio;

/** What a harvest is compared with (Quantis 2020, Table 6). */
public enum Reference {
    NET_ZERO,
    FOREGONE_SEQUESTRATION
}
