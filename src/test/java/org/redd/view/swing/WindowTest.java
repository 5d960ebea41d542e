package org.redd.view.swing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.awt.Component;
import java.awt.Container;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.io.File;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JSlider;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.jfree.chart.ChartPanel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.redd.lifecycle.Phase;
import org.redd.population.Sex;
import org.redd.population.Stage;
import org.redd.text.Numbers;
import org.redd.view.map.Spot;
import org.redd.view.recording.PictureScales;
import org.redd.view.recording.Track;
import org.redd.view.recording.ViewSpec;
import org.redd.view.recording.ViewSpecs;
import org.redd.view.recording.WatchedTrial;

/** Drives the real window. It leaves pictures of it in target/, for a person to look at. */
@Timeout(300)
class WindowTest {
  private TrialWindow window;

  @BeforeAll
  static void requireDisplay() {
    if (!Viewer.hasDisplay()) {
      String reason = "there is no display. Run Maven under xvfb-run.";
      if (Boolean.parseBoolean(System.getenv("CI"))) {
        throw new AssertionError("Window tests must run in CI, but " + reason);
      }
      System.err.println("Window tests skipped: " + reason);
      abort(reason);
    }
  }

  @AfterEach
  void close() throws Exception {
    SwingUtilities.invokeAndWait(window::dispose);
  }

  @Test
  void clickingTellsOfAFishOrABeach() throws Exception {
    int day = open("sakinaw-beaches", 2012);
    Track track =
        ask(() -> window.trial().film().fishOn(day)).stream()
            .filter(each -> each.stage() == Stage.SPAWNER && each.fish().parents() != null)
            .filter(each -> distanceToBeach(each.pose(day).spot()) > 30)
            .findFirst()
            .orElseThrow();

    assertThat(click(track.pose(day).spot()))
        .contains("Fish " + Numbers.readable((double) track.fish().id()))
        .contains("20 October 2012: reached beach", "Mother: fish", "Father: fish");
    picture("fish", 0);
    assertThat(click(window.trial().places().beaches().get(0)))
        .contains("Sharon's", "State in 2012: open", "and room for 280");
  }

  @Test
  void clickingABeachZoomsInAndItsWaterZoomsOut() throws Exception {
    int day = open("sakinaw-agents", 2009, "years.last=2009") + 14;
    SwingUtilities.invokeAndWait(() -> find("time", JSlider.class).setValue(day));
    picture("agents", 0);

    assertThat(click(window.trial().places().beaches().get(0))).contains("Sharon's", "redds");
    Track female =
        window.trial().closeUps().get(0).fishOn(day).stream()
            .filter(
                each ->
                    each.fish().sex() == Sex.FEMALE
                        && each.fish().parents() != null
                        && each.pose(day).y() < 600)
            .findFirst()
            .orElseThrow();
    assertThat(click(female.pose(day).spot())).contains("Length", "Heat", "Mate", "reached beach");
    picture("beach", 0);
    click(new Spot(600, 110));
    assertThat(ask(() -> find("zoom", JComboBox.class).getSelectedIndex())).isZero();
  }

  @Test
  void closingABeachRerunsTheSameSeedAndABadLeverIsExplained() throws Exception {
    open("sakinaw-beaches", 2014);
    WatchedTrial first = window.trial();

    SwingUtilities.invokeAndWait(() -> find("exploitation", JTextComponent.class).setText("7"));
    press("rerun");
    assertThat(ask(() -> find("message", JTextComponent.class).getText()))
        .contains("exploitation", "from 0 to 1");
    assertThat(window.trial()).isSameAs(first);
    picture("levers", 2);

    SwingUtilities.invokeAndWait(() -> find("exploitation", JTextComponent.class).setText("0.1"));
    press("rerun");
    assertThat(window.trial()).isNotSameAs(first);
    assertThat(window.trial().survey().years()).isEqualTo(first.survey().years());

    SwingUtilities.invokeAndWait(() -> find("Sharon's", JComboBox.class).setSelectedItem("closed"));
    press("rerun");
    assertThat(window.trial().survey().years())
        .isEqualTo(
            new PictureScales(ViewSpecs.of("sakinaw-beaches", "beaches.Sharon's.state=closed"))
                .years())
        .isNotEqualTo(first.survey().years());
    assertThat(click(window.trial().places().beaches().get(0)))
        .contains("State in 2014: closed", "2014: 0, with 0 females");
    var lines = find("Spawners", ChartPanel.class).getChart().getXYPlot().getDataset();
    assertThat(lines.getItemCount(0)).isEqualTo(15);
    assertThat(lines.getYValue(1, 17)).isEqualTo(first.survey().years().get(17).spawners());
    picture("charts", 1);
  }

  @Test
  void aRecoveredCultusStepsPlaysAndPauses() throws Exception {
    int day = open("cultus", 2035, "survivalRegime=good");
    JSlider time = find("time", JSlider.class);

    press("step");
    assertThat(ask(() -> find("date", JLabel.class).getText())).isEqualTo("11 November 2035");
    picture("cultus", 1);
    SwingUtilities.invokeAndWait(() -> find("speed", JComboBox.class).setSelectedIndex(2));
    press("play");
    // Each question is answered by the thread that also runs the model and paints.
    while (ask(time::getValue) < day + 60) {
      Thread.sleep(20);
    }
    press("play");
    assertThat(ask(() -> find("play", JButton.class).getText())).isEqualTo("Play");
    assertThat((int) window.trial().state.schedule.getTime()).isEqualTo(ask(time::getValue));
  }

  /** Opens the window, and moves it to 4 November of a year. */
  private int open(String scenario, int year, String... settings) throws Exception {
    ViewSpec showing = ViewSpecs.of(scenario, settings);
    window = Viewer.open(showing);
    int day = showing.calendar().day(year, Phase.BEACH_ARRIVAL) + 15;
    SwingUtilities.invokeAndWait(() -> find("time", JSlider.class).setValue(day));
    return day;
  }

  private double distanceToBeach(Spot spot) {
    return spot.distance(spot.nearest(window.trial().places().beaches()));
  }

  private void press(String button) throws Exception {
    SwingUtilities.invokeAndWait(() -> find(button, JButton.class).doClick(0));
  }

  private String click(Spot spot) throws Exception {
    return ask(
        () -> {
          Screen screen = find("screen", Screen.class);
          Point at = screen.onScreen(spot);
          screen.dispatchEvent(
              new MouseEvent(screen, MouseEvent.MOUSE_PRESSED, 0, 0, at.x, at.y, 1, false));
          return find("account", JTextComponent.class).getText();
        });
  }

  private void picture(String name, int tab) throws Exception {
    Container pane = window.getContentPane();
    BufferedImage image =
        new BufferedImage(pane.getWidth(), pane.getHeight(), BufferedImage.TYPE_INT_RGB);
    SwingUtilities.invokeAndWait(() -> find("tabs", JTabbedPane.class).setSelectedIndex(tab));
    SwingUtilities.invokeAndWait(() -> pane.paint(image.getGraphics()));
    SwingUtilities.invokeAndWait(() -> pane.paint(image.getGraphics()));
    ImageIO.write(image, "png", new File("target/window-" + name + ".png"));
  }

  private <T> T find(String name, Class<T> type) {
    return within(window)
        .filter(c -> name.equals(c.getName()))
        .map(type::cast)
        .findFirst()
        .orElseThrow();
  }

  private static Stream<Component> within(Component component) {
    Component[] children = component instanceof Container c ? c.getComponents() : new Component[0];
    return Stream.concat(Stream.of(component), Stream.of(children).flatMap(WindowTest::within));
  }

  private static <T> T ask(Callable<T> question) throws Exception {
    FutureTask<T> answer = new FutureTask<>(question);
    SwingUtilities.invokeLater(answer);
    return answer.get();
  }
}
