package overhaul.task;
/** Something to compute in the background. It is cancelled by interruption, so long loops call Cancellation.check(). */
@FunctionalInterface
public interface Work<T> {
    T run(Job job);
}
