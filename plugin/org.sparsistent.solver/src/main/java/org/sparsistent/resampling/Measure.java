package org.sparsistent.resampling;

/** What is measured of each node in each draw. */
enum Measure {
    STRENGTH,
    EXPECTED_INFLUENCE,
    BRIDGE_STRENGTH,
    PREDICTABILITY,
    BETWEENNESS,
    CLOSENESS
}
