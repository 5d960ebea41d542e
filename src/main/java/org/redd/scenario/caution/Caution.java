package org.redd.scenario.caution;

/**
 * Something allowed that is more often a slip than a choice.
 *
 * @param subject a dotted path or a lever
 * @param text the rest of the sentence, and the mend
 */
public record Caution(String subject, String text) {}
