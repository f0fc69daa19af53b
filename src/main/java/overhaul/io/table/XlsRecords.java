package overhaul.io.table;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DocumentInputStream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.jspecify.annotations.Nullable;
import overhaul.base.Cancellation;
import overhaul.base.InputException;

/** One pass over the records of an XLS workbook, without those of the charts inside its sheets. */
final class XlsRecords {
    private final POIFSFileSystem files;
    private @Nullable RecordFactoryInputStream records;
    private int depth;
    private int sheet = -2;

    XlsRecords(POIFSFileSystem files) {
        this.files = files;
    }

    /** The position of the sheet that the last record belongs to, or -1 for the workbook's own. */
    int sheet() {
        return sheet;
    }

    /** Null at the end. Passes take turns, since they share one file. */
    @Nullable
    Record next() throws IOException {
        Cancellation.check();
        synchronized (files) {
            try {
                if (records == null) {
                    DocumentInputStream in =
                            files.createDocumentInputStream(HSSFWorkbook.getWorkbookDirEntryName(files.getRoot()));
                    records = new RecordFactoryInputStream(in, false);
                }
                return nextOutsideCharts(records);
            } catch (RuntimeException fault) {
                throw refusal(fault);
            }
        }
    }

    /** POI reports an unsound file by many kinds of unchecked exception. */
    static RuntimeException refusal(Exception fault) {
        if (Thread.currentThread().isInterrupted()) {
            return new CancellationException();
        }
        if (fault instanceof EncryptedDocumentException) {
            return new InputException("the workbook has a password; save it without one");
        }
        return fault instanceof OldFileFormatException
                ? new InputException("it is a workbook of Excel 95 or earlier; save the table as XLSX or CSV")
                : Book.damaged();
    }

    private @Nullable Record nextOutsideCharts(RecordFactoryInputStream from) {
        for (Record record = from.nextRecord(); record != null; record = from.nextRecord()) {
            if (record instanceof BOFRecord) {
                sheet += depth++ == 0 ? 1 : 0;
            } else if (record instanceof EOFRecord) {
                depth--;
            } else if (depth == 1) {
                return record;
            }
        }
        return null;
    }
}
