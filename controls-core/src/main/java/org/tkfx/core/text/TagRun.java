package org.tkfx.core.text;

import java.util.List;

/**
 * Neighbouring characters with the same tags.
 *
 * @param end the offset after the last of them
 * @param tags their tags, from the lowest priority to the highest
 */
public record TagRun(int end, List<Tag> tags) {}
