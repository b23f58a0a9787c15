package oracle;

/** One kind of case. {@code oracle.suites.DecimalParseSuite} is recorded as {@code decimal-parse.jsonl}. */
public interface Suite {
  /** How many cases the committed recording holds. */
  default int size() {
    return 400;
  }

  /** Draws one case's inputs and asks the JDK. See {@link Case#skipped} for a draw without an answer. */
  Case draw(Draw draw) throws Exception;
}
