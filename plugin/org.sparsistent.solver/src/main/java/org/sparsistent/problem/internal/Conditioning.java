package org.sparsistent.problem.internal;

/** What a target's edge says is held fixed, and so which regressions test it. */
public enum Conditioning {
    /** Nothing: an edge is a plain correlation. */
    NONE,
    /** The other earlier neighbours of the edge's later end. */
    EARLIER_NEIGHBOURS,
    /** The other neighbours of each end in turn. */
    NEIGHBOURS
}
