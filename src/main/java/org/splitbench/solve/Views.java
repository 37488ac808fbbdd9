package org.splitbench.solve;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Lazy;
import org.splitbench.equilibrate.DiagonalScaling;
import org.splitbench.equilibrate.Equilibrated;
import org.splitbench.equilibrate.InnerSolves;
import org.splitbench.equilibrate.Whitening;
import org.splitbench.model.Model;
import org.splitbench.model.State;

/** One iterate in each of the {@link Units}. Each is made when it is first asked for. */
final class Views {
  private final View user;
  private final Lazy<View> scaled;
  private final Lazy<View> even;

  /** An iterate, with the way back to the user's units unless it is in them. */
  record View(Units kind, State state, @Nullable Equilibrated units) {}

  Views(Request request) {
    this(request, request.instance().model());
  }

  Views(Request request, Model model) {
    State start = State.of(model);
    request.instance().start(start);
    request.from().accept(start);
    user = new View(Units.USERS, start, null);
    scaled = new Lazy<>(() -> view(Units.SCALED, DiagonalScaling.of(start.model())).orElse(user));
    even = new Lazy<>(this::mostEven);
  }

  private View mostEven() {
    Model model = user.state.model();
    return view(Units.WHITENED, Whitening.of(model))
        .or(
            () ->
                scaled.get().units() == null
                    ? view(Units.WHITENED, InnerSolves.of(model))
                    : Optional.empty())
        .orElseGet(scaled);
  }

  private Optional<View> view(Units kind, Optional<Equilibrated> units) {
    return units.map(own -> new View(kind, translated(user.state, own), own));
  }

  /** In those units, or in plainer ones where the data has no need of them. */
  View in(Units units) {
    return switch (units) {
      case WHITENED -> even.get();
      case SCALED -> scaled.get();
      case USERS -> user;
    };
  }

  static State translated(State from, Equilibrated form) {
    State state = State.of(form.model());
    form.fromUser(from, state);
    state.setWarm(from.isWarm());
    return state;
  }
}
