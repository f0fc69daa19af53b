package overhaul.io.table;

/** A cell as its file holds it, where that is more than the text that a reader is given. */
sealed interface Original {
    /** As a text file should hold it. */
    String written();

    /** Text with the spaces around it. */
    record Padded(String written) implements Original {}

    /** A workbook's number; a date's counts from 1900. */
    record Formatted(double value, CellFormat format) implements Original {
        @Override
        public String written() {
            return format.written(value);
        }
    }
}
