package overhaul.io.table;

import java.io.IOException;
import org.apache.poi.hssf.record.BlankRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;

/** The rows of one XLS sheet. */
final class XlsRows implements RowStream {
    private final XlsRecords records;
    private final int sheet;
    private final XlsBook book;
    private final XlsBook.Survey survey;
    private final RowBuilder row;
    private @Nullable CellValueRecordInterface ahead;
    /** The column of the last formula, whose result follows in a record of its own if it is text. */
    private int formulaColumn;

    private int nextMerged;

    XlsRows(XlsRecords records, int sheet, XlsBook book, XlsBook.Survey survey, Notes notes) {
        this.records = records;
        this.sheet = sheet;
        this.book = book;
        this.survey = survey;
        row = new RowBuilder(notes);
    }

    @Override
    public @Nullable Row next() throws IOException {
        CellValueRecordInterface cell = row.number() == 0 ? nextCell() : ahead;
        if (cell == null) {
            return null;
        }
        if (cell.getRow() < row.number()) {
            throw Book.damaged();
        }
        row.start(cell.getRow() + 1);
        while (cell != null && cell.getRow() + 1 == row.number()) {
            put(cell);
            cell = nextCell();
        }
        ahead = cell;
        nextMerged = survey.merged().declare(nextMerged, row);
        return row.finish(survey.isHidden(row.number()));
    }

    @Override
    public double fraction() {
        return row.number() / (survey.lastRow() + 1.0);
    }

    @Override
    public void close() {}

    private @Nullable CellValueRecordInterface nextCell() throws IOException {
        for (Record record = records.next(); record != null && records.sheet() <= sheet; record = records.next()) {
            if (records.sheet() < sheet || record instanceof BlankRecord) {
                continue;
            }
            if (record instanceof CellValueRecordInterface cell) {
                return cell;
            }
            if (record instanceof StringRecord result) {
                row.text(formulaColumn, result.getString());
            }
        }
        return null;
    }

    private void put(CellValueRecordInterface cell) {
        int column = cell.getColumn();
        if (cell instanceof NumberRecord number) {
            number(cell, number.getValue());
        } else if (cell instanceof LabelSSTRecord label) {
            row.text(column, book.sharedText(label.getSSTIndex()));
        } else if (cell instanceof LabelRecord label) {
            row.text(column, label.getValue());
        } else if (cell instanceof BoolErrRecord flag && flag.isBoolean()) {
            row.truth(column, flag.getBooleanValue());
        } else if (cell instanceof BoolErrRecord error) {
            error(column, error.getErrorValue());
        } else if (cell instanceof FormulaRecord formula && survey.isUncalculated(formula)) {
            row.text(column, "=(formula)");
        } else if (cell instanceof FormulaRecord formula) {
            switch (formula.getCachedResultType()) {
                case NUMERIC -> number(cell, formula.getValue());
                case BOOLEAN -> row.truth(column, formula.getCachedBooleanValue());
                case ERROR -> error(column, formula.getCachedErrorValue());
                default -> formulaColumn = column;
            }
        }
    }

    private void number(CellValueRecordInterface cell, double value) {
        if (Double.isFinite(value)) {
            row.number(cell.getColumn(), value, book.format(cell.getXFIndex()), book.serialShift());
        } else {
            row.text(cell.getColumn(), "#NUM!");
        }
    }

    private void error(int column, int code) {
        row.text(
                column,
                FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#N/A");
    }
}
