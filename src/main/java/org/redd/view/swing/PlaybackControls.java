package org.redd.view.swing;

import java.awt.Dimension;
import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.BoxLayout;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.Timer;
import org.redd.lifecycle.Phase;
import org.redd.view.recording.Calendar;
import org.redd.view.recording.ViewSpec;

/** Play, pause, step, speed and the time slider. It keeps the day that is shown. */
@SuppressWarnings("serial")
final class PlaybackControls extends JPanel {
  private static final List<Integer> SECONDS_A_YEAR = List.of(40, 12, 4, 1);
  private static final int STEP_DAYS = 7;

  private final JButton play = new JButton("Play");
  private final JSlider slider = new JSlider();
  private final JLabel date = new JLabel("30 September 2000");
  private final JComboBox<String> speed = new JComboBox<>();
  private final Timer timer = new Timer(30, event -> tick());
  private final Calendar calendar;
  private final DoubleConsumer show;
  private double day;
  private long lastTick;

  /**
   * @param show is told each day to show
   */
  PlaybackControls(ViewSpec showing, List<JComponent> extras, DoubleConsumer show) {
    this.show = show;
    calendar = showing.calendar();
    day = showing.firstDay();
    slider.getModel().setRangeProperties((int) day, 0, (int) day, showing.lastDay(), false);
    slider.addChangeListener(
        event -> {
          if (slider.getValue() != (int) day) {
            seek(slider.getValue());
          }
        });
    JButton step = new JButton("+1 week");
    step.addActionListener(
        event -> {
          pause();
          seek(Math.floor(day) + STEP_DAYS);
        });
    play.addActionListener(event -> toggle());
    SECONDS_A_YEAR.forEach(seconds -> speed.addItem("A year in " + seconds + " s"));
    speed.setSelectedIndex(1);
    speed.setMaximumSize(speed.getPreferredSize());
    date.setFont(date.getFont().deriveFont(Font.BOLD));
    date.setPreferredSize(date.getPreferredSize());
    play.setPreferredSize(new Dimension(100, play.getPreferredSize().height));
    play.setName("play");
    step.setName("step");
    slider.setName("time");
    date.setName("date");
    speed.setName("speed");
    setLayout(new BoxLayout(this, BoxLayout.X_AXIS));
    setBorder(BorderFactory.createEmptyBorder(8, 12, 8, 2));
    List<JComponent> controls = new ArrayList<>(List.of(play, step, slider, date, speed));
    controls.addAll(extras);
    for (JComponent control : controls) {
      add(control);
      add(Box.createHorizontalStrut(10));
    }
  }

  double day() {
    return day;
  }

  void seek(double target) {
    day = Math.max(slider.getMinimum(), Math.min(slider.getMaximum(), target));
    slider.setValue((int) day);
    date.setText(calendar.date((int) day));
    show.accept(day);
  }

  void pause() {
    timer.stop();
    play.setText("Play");
  }

  private void toggle() {
    if (timer.isRunning()) {
      pause();
      return;
    }
    if (day >= slider.getMaximum()) {
      seek(0);
    }
    play.setText("Pause");
    lastTick = System.nanoTime();
    timer.start();
  }

  /** Goes by the clock, so a slow machine shows fewer frames and not a slower year. */
  private void tick() {
    long now = System.nanoTime();
    double seconds = Math.min(0.25, (now - lastTick) / 1e9);
    lastTick = now;
    seek(day + seconds * Phase.DAYS_A_YEAR / SECONDS_A_YEAR.get(speed.getSelectedIndex()));
    if (day >= slider.getMaximum()) {
      pause();
    }
  }
}
