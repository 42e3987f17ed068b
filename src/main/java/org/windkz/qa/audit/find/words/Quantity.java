package org.windkz.qa.audit.find.words;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a caption says that a cell holds. Where several fit, the one named first wins. */
public enum Quantity {
  /** Things that are easily taken for one of those below. */
  OTHER(
      "(?-i:\\bK_?(?![zhde]\\b|z_?t\\b|[zh](_?\\d|[BCD])\\b)[a-z\\d]{1,3}\\b)(?<!Key)",
      "\\balpha|\\balfa|α|λ|\\bz_?[0o]\\b|roughness length",
      "\\bC_?[edfp]\\b|\\bGC?_?[pf]?i?\\b|gust (effect )?factor|adjustment",
      "snow|seismic|\\bsdc\\b|soil|site class|risk|occupancy",
      "\\bgrid|zone|width|length|\\bspan|depth|slope|\\barea|force|shear|weight",
      "\\brev(ision)?\\b|\\bby\\b$|checked|drawn|issue|\\bsheet\\b"),
  KZ(
      "\\bK[_ ]?[zh](_?\\d|(?-i:[BCD]))?\\b(?! (column|row|index))",
      "(velocity )?(pressure )?exposure (coef|factor)|vel\\w*\\.? press\\w*\\.? (exp\\.? )?coef",
      "height (and exposure )?(coef|factor)|coeficiente de exposici"),
  KZT("\\bK_?z_?t\\b|topograph\\w* (factor|coef|mult)|^topo\\w*( factor)?$"),
  KD("\\bK_?d\\b|directionality"),
  KE("\\bK_?e\\b|(ground )?elevation factor"),
  IMPORTANCE("(?-i:\\bI_?w?$)(?<![\\w] I)|importance"),
  PRESSURE("\\bq_? ?[zh]\\d?\\b|^q\\b|, ?q\\b|(velocity|dynamic) pressure"),
  /** A pressure that may hold more factors than qz has. */
  LOAD("wind pressure(?! coef)"),
  SPEED("\\bV_?(ult|asd|3s|b|basic|des)?\\b|speed|velocity|velocidad"),
  /** A floor or a cap on the height. */
  LIMIT(
      "\\bz[_ ,]?(min|max|g)\\b|\\bmin(imum)?\\b|\\bmaximum\\b|lowest|gradient",
      "\\bcap\\b|limit\\b|floor (on|of|for)|^floor$"),
  HEIGHT(
      "height|\\belev|altitude|\\b[zh](_?(mean|avg|r|e|\\d))?\\b|\\bht\\b|\\bMRH\\b|\\bAGL\\b",
      "above (ground|grade)|\\btop of\\b|roof level|level\\W+(ft|m)\\b",
      "altura|\\bcota|hauteur|höhe"),
  EXPOSURE("\\bexpo?\\b|expos|terrain|roughness"),
  STANDARD("edition|standard|\\bcode\\b|version|\\basce\\b"),
  UNITS("\\bunits?\\b"),
  NONE("(?!)");

  private static final int LONGEST_CAPTION = 100;

  /** A unit in brackets, or what the value leaves out. */
  private static final Pattern ASIDE =
      Pattern.compile(
          "[(\\[][^)\\]]*[²^/][^)\\]]*[)\\]]|\\b(?:without|excl\\w*\\.?|w/o|before) [^,;:()]*");

  private static final Pattern EQUATION =
      Pattern.compile("^[\\d.]+ ?K|[*×·^²]|\\bK\\w{1,2} K\\w{1,2}\\b");

  /** A symbol that ends a caption says more than the words before it, unless they are about it. */
  private static final Pattern LAST_SYMBOL =
      Pattern.compile(
          "(?i)(?<!\\b(?:for|in|of|to|on|by|with|incl\\.?)"
              + " )\\b(K_?\\w{1,2}|q_?[zh]|C_?e|λ)\\W*$");

  @SuppressWarnings("ImmutableEnumChecker") // a Pattern never changes
  private final Pattern words;

  Quantity(String... alternatives) {
    words = Pattern.compile(String.join("|", alternatives), Pattern.CASE_INSENSITIVE);
  }

  static Quantity of(String caption) {
    int equals = caption.indexOf('=');
    String name = equals < 0 ? caption : caption.substring(0, equals);
    name = ASIDE.matcher(name).replaceAll("").strip();
    if (name.length() > LONGEST_CAPTION || EQUATION.matcher(name).find()) {
      return NONE;
    }
    Matcher symbol = LAST_SYMBOL.matcher(name);
    Quantity last = symbol.find() ? first(symbol.group(1)) : NONE;
    return last == NONE ? first(name) : last;
  }

  private static Quantity first(String name) {
    Quantity found = NONE;
    int start = Integer.MAX_VALUE;
    for (Quantity each : values()) {
      Matcher match = each.words.matcher(name);
      if (match.find() && match.start() < start) {
        found = each;
        start = match.start();
      }
    }
    return found;
  }
}
