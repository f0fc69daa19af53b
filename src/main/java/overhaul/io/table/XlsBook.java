package overhaul.io.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.UncalcedRecord;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellRangeAddress;
import overhaul.base.InputException;

/** An open workbook of Excel 97 to 2003, streamed by Apache POI. Only its shared texts are held in memory. */
final class XlsBook implements Book {
    /** POI holds a text in several times its size. */
    private static final long LARGEST = Runtime.getRuntime().maxMemory() / 8;

    private final POIFSFileSystem files;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<CellFormat> styles = new ArrayList<>();
    private final Map<Integer, CellFormat> formats = new HashMap<>();
    private final Map<Integer, Survey> surveys = new HashMap<>();
    private SSTRecord texts = new SSTRecord();
    private int serialShift;

    /** What must be known of a sheet before its first row. */
    static final class Survey {
        private final MergedCells merged = new MergedCells();
        private final BitSet hiddenRows = new BitSet();
        private int lastRow;
        private boolean markedUncalculated;
        private boolean hasResults;

        MergedCells merged() {
            return merged;
        }

        boolean isHidden(int row) {
            return hiddenRows.get(row);
        }

        int lastRow() {
            return lastRow;
        }

        /** LibreOffice asks for calculation on loading even where it stores results, so a result elsewhere clears a 0. */
        boolean isUncalculated(FormulaRecord formula) {
            return isZero(formula) && (markedUncalculated || (formula.isCalcOnLoad() && !hasResults));
        }

        private static boolean isZero(FormulaRecord formula) {
            return formula.getCachedResultType() == CellType.NUMERIC && formula.getValue() == 0;
        }

        private void add(Record record) {
            if (record instanceof MergeCellsRecord list) {
                for (int i = 0; i < list.getNumAreas(); i++) {
                    CellRangeAddress area = list.getAreaAt(i);
                    merged.add(
                            area.getFirstRow() + 1, area.getLastRow() + 1, area.getFirstColumn(), area.getLastColumn());
                }
            } else if (record instanceof RowRecord row && row.getZeroHeight()) {
                hiddenRows.set(row.getRowNumber() + 1);
            } else if (record instanceof CellValueRecordInterface cell) {
                lastRow = Math.max(lastRow, cell.getRow() + 1);
                hasResults |= record instanceof FormulaRecord formula && !isZero(formula);
            }
            markedUncalculated |= record instanceof UncalcedRecord;
        }
    }

    private XlsBook(POIFSFileSystem files) {
        this.files = files;
    }

    /** Typed as the interface so that other formats never load POI. */
    static Book open(TableSource source) throws IOException {
        if (source.size() > LARGEST) {
            throw new InputException("it is past the limit of " + (LARGEST >> 20)
                    + " MB for an XLS workbook in this much memory; save it as XLSX or CSV");
        }
        byte[] bytes;
        try (InputStream in = source.stream()) {
            bytes = in.readAllBytes();
        }
        XlsBook book;
        try {
            book = new XlsBook(new POIFSFileSystem(new ByteArrayInputStream(bytes)));
        } catch (IOException | RuntimeException unsound) {
            throw XlsRecords.refusal(unsound);
        }
        book.load();
        return book;
    }

    @Override
    public List<Sheet> sheets() {
        return sheets;
    }

    @Override
    public void close() throws IOException {
        files.close();
    }

    String sharedText(int index) {
        try {
            return texts.getString(index).getString();
        } catch (IndexOutOfBoundsException unsound) {
            throw Book.damaged();
        }
    }

    CellFormat format(int style) {
        return style >= 0 && style < styles.size() ? styles.get(style) : CellFormat.GENERAL;
    }

    int serialShift() {
        return serialShift;
    }

    private void load() throws IOException {
        List<BoundSheetRecord> listed = new ArrayList<>();
        XlsRecords records = new XlsRecords(files);
        for (Record record = records.next(); record != null; record = records.next()) {
            if (records.sheet() >= 0) {
                surveys.computeIfAbsent(records.sheet(), sheet -> new Survey()).add(record);
            } else if (record instanceof BoundSheetRecord sheet) {
                listed.add(sheet);
            } else if (record instanceof SSTRecord shared) {
                texts = shared;
            } else if (record instanceof FormatRecord format) {
                formats.put(format.getIndexCode(), CellFormat.of(format.getFormatString()));
            } else if (record instanceof ExtendedFormatRecord style) {
                styles.add(formats.computeIfAbsent((int) style.getFormatIndex(), CellFormat::builtIn));
            } else if (record instanceof DateWindow1904Record calendar && calendar.getWindowing() == 1) {
                serialShift = CellFormat.DAYS_1900_TO_1904;
            }
        }
        List<BoundSheetRecord> stored = List.of(BoundSheetRecord.orderByBofPosition(listed));
        for (BoundSheetRecord sheet : listed) {
            int position = stored.indexOf(sheet);
            Survey survey = surveys.getOrDefault(position, new Survey());
            survey.merged().sorted();
            sheets.add(new Sheet(
                    sheet.getSheetname(),
                    !sheet.isHidden() && !sheet.isVeryHidden(),
                    notes -> new XlsRows(new XlsRecords(files), position, this, survey, notes)));
        }
    }
}
