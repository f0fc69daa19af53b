package overhaul.io.log;

/** Why an order is not used. An order with several causes is counted under the first. */
public enum SetAsideCause {
    NOT_KEPT("not kept by --where"),
    NOT_CARRIED_OUT("cancelled or not begun"),
    UNREADABLE("unreadable"),
    OTHER_KIND("another kind"),
    TOO_LATE("after the end of observation"),
    NO_ASSET("no asset"),
    NO_PART("no part"),
    TOO_CHEAP("under the least cost");

    private final String words;

    SetAsideCause(String words) {
        this.words = words;
    }

    /** As people and scripts read it. */
    public String words() {
        return words;
    }
}
