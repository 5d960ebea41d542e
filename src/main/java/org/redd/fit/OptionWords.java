package org.redd.fit;

import java.util.List;
import java.util.Locale;
import org.redd.text.BadInputException;
import org.redd.text.Spelling;

/** Reads an option that takes one of a few words. */
final class OptionWords {
  private OptionWords() {}

  static String among(String option, String typed, List<String> words) {
    String word = typed.strip().toLowerCase(Locale.ROOT);
    if (!words.contains(word)) {
      throw new BadInputException(
          "%s %s: there is no such choice. %s".formatted(option, word, Spelling.hint(word, words)));
    }
    return word;
  }
}
