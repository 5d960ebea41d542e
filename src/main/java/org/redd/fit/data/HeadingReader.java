package org.redd.fit.data;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;
import org.redd.fit.data.Heading.Origin;
import org.redd.fit.data.Heading.Sexes;
import org.redd.fit.data.Heading.Subject;

/** The field's words for its columns, and how they add up to a {@link Heading}. */
final class HeadingReader {
  /** Words that mean the same. */
  private enum Term {
    REMARK(
        "comments? notes? remarks? sources? methods? type quality references? citation flag description status"),
    STATISTIC(
        "per log ln survival rate ratio cv sd se sem std stdev var variance err error ci cl lci uci"
            + " lcl ucl lcb ucb lwr upr lb ub lo hi low high min max bound limit quantile q p length"
            + " weight goal target benchmark prop proportion percent pct perc share frac fraction"
            + " success mortality date timing forecast predicted pred fitted residuals? lag lagged"
            + " factor msy"),
    BOUND("lower upper"),
    RELEASES("releases? released rel stocked stocking planted outplants? outplanted"),
    EGGS("eggs? redds?"),
    JUVENILES("smolts? presmolts? juveniles? juvs? fry parr fingerlings? yearlings? outmigrants?"),
    RECRUITS("recruits? recruitment"),
    CATCH("catch caught harvest harvested landings"),
    BROODSTOCK("broodstock removals"),
    SPAWNERS("spawners? spawn spawning spwn spwnrs? spn escapements? esc ssb"),
    RETURNS("returns? returning ret run"),
    REC("recs? recr"),
    R("r"),
    S("s"),
    FISH("counts? counted abundance n adults?"),
    FEMALES("females? fems? f hens? pairs"),
    MALES("males? m"),
    JACKS("jacks? jills? grilse"),
    EFFECTIVE("effective eff"),
    NATURAL("wild natural nat unclipped unmarked nor nos"),
    HATCHERY("hatchery hatch enhanced clipped marked hor hos"),
    TOTAL("totals? tot all sum"),
    HUNDREDS("hundreds"),
    THOUSANDS("thousands? thous k"),
    MILLIONS("millions?"),
    AGE("ages? a"),
    PART_OF_LIFE("ocean sea marine salt sw oa fw freshwater"),
    FILLER(
        "of to at in by and the x t sub plus older no num number fish origin est estimated? net observed obs brood year yr");

    private final Pattern words;

    Term(String words) {
      this.words = Pattern.compile(words.replace(' ', '|'));
    }

    static @Nullable Term of(String word) {
      return Arrays.stream(values())
          .filter(term -> term.words.matcher(word).matches())
          .findFirst()
          .orElse(null);
    }
  }

  /** Pieces of a word run together are at least this long, or "rest" would be r and est. */
  private static final int SHORTEST_PIECE = 3;

  private static final int LONGEST_WORD = 40;
  private static final String STOCK = "(stock|stk|population|pop|cu|conservation unit)";

  private static final String BROOD = "((is|brood|by|year|cohort|returns?|recruits?) )*";
  private static final String FLAG = "( (brood|by|year|cohort|returns?|flag))*";

  /** These change a count's meaning even inside a word that is not known, such as "efffemsp". */
  private static final Pattern TELLING = Pattern.compile("fem|^eff|male|wild|hatchery|smolt");

  /** A power of ten, with its exponent (1e3, 10^3) or its zeros (000s, 1000, x100, 100s). */
  private static final Pattern POWER =
      Pattern.compile(
          "(?<!\\d)(?:(?:1e\\+?0?|10\\^)([2-9])|(?:1?(?=000)|(?<=[x×] ?)1|1(?=00s))(0{2,9})s?)(?!\\d)");

  private static final Pattern AGE_RANGE = Pattern.compile("\\bages\\W*\\d-\\d|[2-4]-[5-9]");

  private static final String WITHOUT = "(?:non|not|without|less|minus|excl?(?:uding|udes)?)";

  private final String text;
  private final String plain;
  private final String phrase;
  private final List<Term> terms = new ArrayList<>();
  private final List<String> otherWords = new ArrayList<>();

  HeadingReader(String text) {
    this.text = text;
    // What is raised is a footnote's mark, unless it is a power of ten.
    String unmarked =
        text.replaceAll("(?<=10)(?=[²³⁴-⁹])", "^").replaceAll("(?<!\\^)[¹²³⁴-⁹ᵃᵇᶜᵈᵉᶠ]", "");
    plain =
        Normalizer.normalize(unmarked, Normalizer.Form.NFKC)
            .replaceAll("(?<=[a-z])(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z]{2})", " ")
            .toLowerCase(Locale.ROOT)
            .replace("♀", " females ")
            .replace("♂", " males ")
            // Not Mill Creek.
            .replaceAll("\\(m\\)|(?<![a-z])mill?(?=\\W*$|[ ._]*(of )?fish)", " millions")
            .replaceAll("(?<=(?<![\\d.])1|000)[,. ](?=000)", "")
            .replaceAll("(?<!\\d)(\\d)[ _-]*(yo|(year|yr)s?([ _-]*olds?)?)", " age $1");
    phrase = plain.replaceAll("[^\\p{L}]+", " ").strip();
    // What follows "excluding" or "with" is not what is counted. "No" may be short for "number".
    String counted =
        phrase
            .replaceFirst(" " + WITHOUT + " males$", " females")
            .replaceFirst(" (no|" + WITHOUT + ") hatchery( fish| origin)?$", " wild")
            .replaceFirst(
                " (no(?= (jack|jill|brood))|with|after|incl?(uding|udes)?|" + WITHOUT + ") \\w+",
                "")
            .replaceAll("\\b(efs|ef|enf)\\b", "effective female spawners")
            .replaceAll("\\bets\\b", "effective total spawners")
            .replace("brood stock", "broodstock");
    for (String word : counted.split(" ", -1)) {
      List<Term> found = termsOf(word);
      if (found.isEmpty() && !word.isEmpty()) {
        // As in Upper Pitt.
        terms.removeIf(Term.BOUND::equals);
        otherWords.add(word);
        TELLING
            .matcher(word)
            .results()
            .map(piece -> Term.of(piece.group()))
            .filter(Objects::nonNull)
            .forEach(terms::add);
      }
      terms.addAll(found);
    }
  }

  /** A word, or words run together as in "totalspawners"; none unless every piece is known. */
  private static List<Term> termsOf(String word) {
    Term whole = Term.of(word);
    if (whole != null || word.length() > LONGEST_WORD) {
      return whole == null ? List.of() : List.of(whole);
    }
    if (word.endsWith("efs") && !termsOf(word.substring(0, word.length() - 3)).isEmpty()) {
      return List.of(Term.EFFECTIVE, Term.FEMALES, Term.SPAWNERS);
    }
    for (int cut = word.length() - SHORTEST_PIECE; cut >= SHORTEST_PIECE; cut--) {
      Term first = Term.of(word.substring(0, cut));
      List<Term> rest = first == null ? List.of() : termsOf(word.substring(cut));
      if (!rest.isEmpty()) {
        List<Term> all = new ArrayList<>(rest);
        all.add(first);
        return all;
      }
    }
    return List.of();
  }

  Heading read() {
    Age figure =
        AGE_RANGE.matcher(plain).find() ? null : Age.in(POWER.matcher(plain).replaceAll(""));
    Subject label = figure != null && !phrase.matches(".*(year|yr|stock).*") ? null : label();
    Subject subject = label != null ? label : counted(figure != null);
    // Beside other words, a lone figure is as likely a footnote or a version as an age.
    boolean isAge = !has(Term.PART_OF_LIFE) && (has(Term.AGE) || subject.isReturning());
    return new Heading(
        text,
        subject,
        sex(),
        has(Term.EFFECTIVE),
        has(Term.NATURAL) == has(Term.HATCHERY)
            ? Origin.ANY
            : has(Term.NATURAL) ? Origin.NATURAL : Origin.HATCHERY,
        isAge ? figure : null,
        has(Term.TOTAL),
        fishPerUnit(),
        List.copyOf(otherWords));
  }

  private long fishPerUnit() {
    Matcher power = POWER.matcher(plain);
    int zeros = has(Term.MILLIONS) ? 6 : has(Term.THOUSANDS) ? 3 : has(Term.HUNDREDS) ? 2 : 0;
    if (zeros == 0 && power.find()) {
      zeros = power.group(1) != null ? Integer.parseInt(power.group(1)) : power.group(2).length();
    }
    return ArithmeticUtils.pow(10L, zeros);
  }

  /** The subject of a column that labels its rows; null for any other. */
  private @Nullable Subject label() {
    if (phrase.matches("(brood|brd|br) ?(year|yr)?( by)?|by|year of brood")) {
      return Subject.BROOD_YEAR;
    } else if (phrase.matches(
            "(.* )?(year|yr)s?|(return|ret|run|spawn|calendar)(year|yr)|year of .*")
        && !phrase.matches(".*(\\bper|\\bby|(recruit|spawner|return)s( .*)?) (year|yr)")) {
      return phrase.matches(
              ".*\\b(ret|run|catch|calendar|ocean|entry|smolt|out|migration|recruit|release).*")
          ? Subject.LATER_YEAR
          : Subject.YEAR;
    } else if (phrase.matches(STOCK + "( ?name)?")) {
      return Subject.STOCK;
    } else if (phrase.matches(STOCK + " ?(id|code|no|number)")) {
      return Subject.STOCK_CODE;
    } else if (phrase.matches(
        "((total|fish|return|european|euro|gr|gilbert rich) ?)?age( ?(class|group|code|at return|at maturity|years|total|european|euro|gr))?")) {
      return Subject.AGE;
    } else if (phrase.matches(
        "sex|origin|(life ?)?stage|units|variable|metric|parameter|measure")) {
      return Subject.KIND;
    } else if (phrase.matches("use ?(flag)?|included?")) {
      return Subject.USE;
    } else if (phrase.matches("excluded?|omit")) {
      return Subject.EXCLUDE;
    } else if (phrase.matches(BROOD + "(completed?|finished|fully (recruited|returned))" + FLAG)) {
      return Subject.COMPLETE;
    } else if (phrase.matches(BROOD + "(incomplete|unfinished|partial)" + FLAG)) {
      return Subject.INCOMPLETE;
    }
    return null;
  }

  /** Earlier tests win: "smolts released" are releases, and "late run spawners" are spawners. */
  private Subject counted(boolean hasFigure) {
    boolean understood = otherWords.isEmpty();
    if (has(Term.REMARK)) {
      return Subject.REMARK;
    } else if (has(Term.STATISTIC)
        || has(Term.BOUND)
        || plain.matches(".*[/%].*")
        || (has(Term.AGE)
            && !has(Term.TOTAL)
            && !plain.matches(".*\\d.*")
            && phrase.contains("age"))) {
      return Subject.STATISTIC;
    } else if ((has(Term.RECRUITS) || has(Term.REC) || phrase.contains("returns"))
        && phrase.matches(".*\\b(return|ret|run|calendar) ?(year|yr)\\b.*")) {
      return Subject.YEARLY_RETURNS;
    }
    for (Term term :
        List.of(
            Term.RELEASES,
            Term.EGGS,
            Term.JUVENILES,
            Term.RECRUITS,
            Term.CATCH,
            Term.BROODSTOCK,
            Term.SPAWNERS,
            Term.RETURNS)) {
      if (has(term)) {
        return Subject.valueOf(term.name());
      }
    }
    if (has(Term.REC) || (has(Term.R) && (understood || hasFigure))) {
      return Subject.RECRUITS;
    } else if (has(Term.S) && understood && !hasFigure && !plain.contains("000")) {
      return Subject.SPAWNERS;
    } else if (has(Term.FISH)
        || sex() != Sexes.BOTH
        || (hasFigure && (understood || has(Term.AGE)) && !has(Term.S))) {
      return Subject.FISH;
    }
    return phrase.matches(
            "(.* )?(stock|stk|cu|population|unit|name|lake|river|stream|creek|site|system|watershed|location)( .*)?")
        ? Subject.PLACE
        : Subject.UNKNOWN;
  }

  private Sexes sex() {
    if (has(Term.FEMALES) != has(Term.MALES)) {
      return has(Term.FEMALES) ? Sexes.FEMALES : Sexes.MALES;
    }
    return has(Term.JACKS) && !has(Term.MALES) && !phrase.contains("adult")
        ? Sexes.JACKS
        : Sexes.BOTH;
  }

  private boolean has(Term term) {
    return terms.contains(term);
  }
}
