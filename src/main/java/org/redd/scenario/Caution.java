package org.redd.scenario;

/**
 * Something allowed that is more often a slip than a choice.
 *
 * @param subject a dotted path or a lever
 * @param text the rest of the sentence, and the mend
 */
record Caution(String subject, String text) {}
