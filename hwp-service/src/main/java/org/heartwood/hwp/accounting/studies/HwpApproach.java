package org.heartwood.hwp.accounting.studies;

/** Who is charged with the carbon in harvested wood products: the paper's appendix 1. */
public enum HwpApproach {
    /** Nobody: wood counts as emitted when it is felled. The paper's "IPCC method". */
    INSTANT_OXIDATION,
    /** The change in stocks goes to the country that grew the wood. */
    PRODUCTION,
    /** The change in stocks goes to the countries that consume the wood. */
    STOCK_CHANGE,
    /** Consumers are charged for decay, with no credit for the inflow. This is not the IPCC 2006 approach. */
    ATMOSPHERIC_FLOW
}
