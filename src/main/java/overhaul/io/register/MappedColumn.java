package overhaul.io.register;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import overhaul.analysis.register.RegisterField;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.io.table.Cells;
import overhaul.io.table.Row;
import overhaul.io.table.Table;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/**
 * A column of a register that gives a field.
 *
 * @param factor takes its numbers from the unit in its heading to the study's
 */
public record MappedColumn(int index, RegisterField field, double factor) {
    private static final Pattern WITH_UNIT = Pattern.compile("(\\d[\\d.,' ]{0,30}?) ?(\\p{L}{1,15})\\.?");

    /** Whether a cell is a number, perhaps with its unit. */
    static boolean isQuantity(String cell) {
        Matcher parts = WITH_UNIT.matcher(cell);
        return Cells.isNumber(cell) || (parts.matches() && ColumnUnits.isUnit(parts.group(2)));
    }

    /** A row's number in the study's units. A unit in the cell, or in its format, comes before the heading's. */
    double read(Table table, Row row, Units study) {
        String cell = row.cell(index);
        boolean measured = field.unit() == Unit.TIME || field.unit() == Unit.MONEY;
        if (measured && cell.charAt(cell.length() - 1) > '9') {
            Matcher parts = WITH_UNIT.matcher(cell);
            if (parts.matches() && ColumnUnits.isUnit(parts.group(2))) {
                if (ColumnUnits.isOtherCurrency(parts.group(2), study)) {
                    throw new InputException(Words.quoted(cell) + " is not in the study's " + study.currency());
                }
                return table.number(parts.group(1), index) * factorOf(parts.group(2), study);
            }
        }
        String unit = measured ? row.unit(index) : "";
        return table.number(row, index)
                * (!unit.isEmpty() && ColumnUnits.isUnit(unit) ? factorOf(unit, study) : factor);
    }

    private double factorOf(String unit, Units study) {
        return ColumnUnits.factor(unit, field.unit(), study)
                .orElseThrow(() -> new InputException(
                        Words.quoted(unit) + " cannot be converted to " + study.symbol(field.unit())));
    }
}
