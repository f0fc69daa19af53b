package overhaul.io.records;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import overhaul.io.table.ColumnNames;

/**
 * What a header, a status or a sheet's name speaks of.
 *
 * @param whole whether every word of it is known, so that none can turn its sense round
 */
record Wording(Set<Topic> topics, boolean whole) {
    private static final Set<Topic> SMALL_WORDS = EnumSet.of(Topic.NEUTRAL, Topic.AT, Topic.FROM, Topic.TO);

    static Wording of(String text) {
        return Vocabulary.read(String.join(" ", ColumnNames.words(text)).replace('ı', 'i'));
    }

    /** Whether it has any of these. */
    boolean has(Topic... any) {
        for (Topic topic : any) {
            if (topics.contains(topic)) {
                return true;
            }
        }
        return false;
    }

    /** Whether each word is a small word or has one of these topics, as far as can be told. */
    boolean hasOnly(Topic... allowed) {
        Set<Topic> rest = subjects();
        List.of(allowed).forEach(rest::remove);
        return whole && rest.isEmpty();
    }

    /** The topics, without those of small words. */
    Set<Topic> subjects() {
        Set<Topic> subjects = EnumSet.noneOf(Topic.class);
        subjects.addAll(topics);
        subjects.removeAll(SMALL_WORDS);
        return subjects;
    }

    boolean speaksOfSurvival() {
        return has(Topic.SUSPENDED, Topic.RUNNING, Topic.PLANNED);
    }
}
