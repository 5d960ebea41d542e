package org.redd.view.swing;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.text.DefaultCaret;
import org.redd.scenario.read.LeverSetting;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.stock.Beach;
import org.redd.text.BadInputException;
import org.redd.view.recording.Palette;
import org.redd.view.recording.ViewSpec;

/** A form of the scenario's beaches and levers, and the button that reruns the trial with them. */
@SuppressWarnings("serial")
final class LeverForm extends JPanel {
  private static final String UNCHANGED = "as given";

  /** A line of the form, and the value that it opened with. */
  private record Field(String name, boolean beach, String given, Supplier<String> value) {}

  private final ViewSpec original;
  private final List<Field> fields = new ArrayList<>();
  private final Box form = Box.createVerticalBox();
  private final JTextArea message = note("");

  /**
   * @param rerun may throw {@link BadInputException}, which is shown under the form
   */
  LeverForm(ViewSpec original, Consumer<ViewSpec> rerun) {
    super(new BorderLayout());
    this.original = original;
    List<String> states = new ArrayList<>(List.of(UNCHANGED));
    List.of(Beach.State.values()).forEach(state -> states.add(state.toString()));
    original.beaches().forEach(beach -> choice(beach, true, UNCHANGED, states, ""));
    original.synopsis().levers().forEach(this::lever);
    JButton button = new JButton("Rerun with the same seed");
    button.setName("rerun");
    button.addActionListener(
        event -> {
          try {
            rerun.accept(changed());
            message.setText("");
          } catch (BadInputException e) {
            message.setText("Not rerun. " + e.getMessage());
          }
        });
    message.setName("message");
    message.setForeground(Color.decode(Palette.BAD));
    JPanel foot = new JPanel(new BorderLayout(0, 6));
    foot.setBorder(BorderFactory.createEmptyBorder(6, 12, 8, 12));
    foot.add(message, BorderLayout.NORTH);
    foot.add(button);
    JPanel top =
        new JPanel(new BorderLayout()) {
          /** Narrower than the viewport, which then stretches it to fit. */
          @Override
          public Dimension getPreferredSize() {
            return new Dimension(1, super.getPreferredSize().height);
          }
        };
    top.add(form, BorderLayout.NORTH);
    JScrollPane scroll = new JScrollPane(top);
    scroll.getVerticalScrollBar().setUnitIncrement(16);
    add(scroll);
    add(foot, BorderLayout.SOUTH);
  }

  private ViewSpec changed() {
    Scenario scenario = original.scenario();
    List<String> changes = new ArrayList<>(original.changes());
    for (Field field : fields) {
      String value = field.value().get().strip();
      if (value.equals(field.given())) {
        continue;
      }
      if (field.beach()) {
        String path = "stocks." + original.choices().stock() + ".beaches." + field.name();
        scenario =
            scenario
                .with(path + ".state", value, field.name())
                .with(path + ".changes", "{}", field.name());
        changes.add(field.name() + " " + value);
      } else {
        scenario = scenario.with(field.name(), value, "Your change");
        changes.removeIf(change -> change.startsWith(field.name() + " = "));
        changes.add(field.name() + " = " + value);
      }
    }
    ViewSpec changed = new ViewSpec(scenario, original.choices(), changes);
    if (!changed.hasSameFrame(original)) {
      throw new BadInputException(
          "This changes the years or the resolution. Open the window again, with --set.");
    }
    return changed;
  }

  private void lever(LeverSetting lever) {
    List<String> choices = List.of(lever.range().split(", ", -1));
    if (choices.contains(lever.value())) {
      choice(lever.name(), false, lever.value(), choices, lever.meaning());
      return;
    }
    JTextField text = new JTextField(lever.value(), 7);
    String limits =
        Stream.of(lever.unit(), lever.range())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", "));
    row(
        new Field(lever.name(), false, lever.value(), text::getText),
        text,
        lever.meaning() + (limits.isEmpty() ? "" : " (" + limits + ")"));
  }

  private void choice(
      String name, boolean beach, String given, List<String> choices, String meaning) {
    JComboBox<String> list = new JComboBox<>();
    if (list.getRenderer() instanceof JComponent renderer) {
      renderer.putClientProperty("html.disable", true);
    }
    choices.forEach(list::addItem);
    list.setSelectedItem(given);
    row(new Field(name, beach, given, () -> String.valueOf(list.getSelectedItem())), list, meaning);
  }

  private void row(Field field, JComponent input, String meaning) {
    fields.add(field);
    input.setName(field.name());
    JLabel label = new JLabel();
    label.putClientProperty("html.disable", true);
    label.setText(field.name());
    label.setFont(label.getFont().deriveFont(Font.BOLD));
    label.setLabelFor(input);
    JPanel row = new JPanel(new BorderLayout(8, 0));
    row.setBorder(BorderFactory.createEmptyBorder(8, 12, 0, 12));
    row.add(label);
    row.add(input, BorderLayout.EAST);
    if (!meaning.isEmpty()) {
      row.add(note(meaning), BorderLayout.SOUTH);
    }
    form.add(row);
  }

  private static JTextArea note(String words) {
    JTextArea note = new JTextArea();
    // A caret that moves scrolls the form to itself.
    if (note.getCaret() instanceof DefaultCaret caret) {
      caret.setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    }
    note.setText(words);
    note.setLineWrap(true);
    note.setWrapStyleWord(true);
    note.setEditable(false);
    note.setFocusable(false);
    note.setOpaque(false);
    note.setBorder(null);
    note.setFont(note.getFont().deriveFont(note.getFont().getSize() - 2f));
    note.setForeground(Color.decode(Palette.MUTED));
    return note;
  }
}
