package org.tkfx.core.value;

/** The visible fractions of a grid along both axes. */
public record GridViews(ViewFractions xview, ViewFractions yview) {}
