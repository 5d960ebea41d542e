package org.redd.scenario.caution;

import static org.redd.scenario.caution.IdleValue.Kind.DISABLED;
import static org.redd.scenario.caution.IdleValue.Kind.DORMANT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.redd.scenario.value.Place;

/** Gathers the keys that cannot act. */
final class IdleList {
  private final List<IdleValue> values = new ArrayList<>();

  /** Some keys of one object, which are listed once they are given their reason. */
  final class KeysOf {
    private final Place owner;
    private final List<Place> keys;

    private KeysOf(Place owner, List<Place> keys) {
      this.owner = owner;
      this.keys = keys;
    }

    void disabled(String why) {
      disabled("", why);
    }

    void disabled(String cause, String why) {
      note(DISABLED, cause, why);
    }

    void dormant(String why) {
      note(DORMANT, "", why);
    }

    /** The cause is the key of the same object that keeps them from acting. */
    void note(IdleValue.Kind kind, String cause, String why) {
      for (Place key : keys) {
        values.add(new IdleValue(key.path(), kind, why, owner.inside(cause).path()));
      }
    }
  }

  KeysOf keys(Place owner, String... keys) {
    return new KeysOf(owner, Stream.of(keys).map(owner::inside).toList());
  }

  /** An object with all its keys. */
  KeysOf whole(Place object) {
    return new KeysOf(object, List.of(object));
  }

  List<IdleValue> values() {
    return values;
  }
}
