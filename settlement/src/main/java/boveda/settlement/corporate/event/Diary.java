package boveda.settlement.corporate.event;

import static java.util.Objects.requireNonNull;

import boveda.settlement.desk.Context;
import boveda.settlement.records.Agenda;
import boveda.settlement.records.Register;
import boveda.settlement.records.Timer;
import java.time.LocalDateTime;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Carries out each event's tasks when their moments come, if the event is still open. */
public final class Diary {
  private final Events events;
  private final Register<Appointment.Key, Appointment> appointments;
  private final Map<Appointment.Task, Consumer<Event>> actions =
      new EnumMap<>(Appointment.Task.class);
  private final Agenda<Appointment.Key, Appointment> agenda =
      new Agenda<>(appointment -> Optional.ofNullable(appointment.dueAt()), this::keep);

  public Diary(Context context, Events events) {
    this.events = events;
    appointments = context.register(Appointment.class);
    appointments.watch(agenda);
  }

  public Timer timer() {
    return agenda;
  }

  public void on(Appointment.Task task, Consumer<Event> action) {
    actions.put(task, action);
  }

  /** Sets the task's moment or, with none, calls it off. */
  public void set(Event event, Appointment.Task task, @Nullable LocalDateTime at) {
    appointments.put(new Appointment(new Appointment.Key(event.folio(), task), at));
  }

  private void keep(Appointment appointment) {
    appointments.put(new Appointment(appointment.key(), null));
    Event event = events.get(appointment.key().event());
    if (event.isOpen()) {
      requireNonNull(actions.get(appointment.key().task())).accept(event);
    }
  }
}
