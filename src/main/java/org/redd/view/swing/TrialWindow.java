package org.redd.view.swing;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import javax.swing.JComboBox;
import javax.swing.JFrame;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JToggleButton;
import org.redd.population.Fish;
import org.redd.view.map.Spot;
import org.redd.view.recording.Biography;
import org.redd.view.recording.Details;
import org.redd.view.recording.MapDrawing;
import org.redd.view.recording.Track;
import org.redd.view.recording.ViewSpec;
import org.redd.view.recording.WatchedTrial;

/** The window of {@code redd view}. Everything in it, the model too, runs on Swing's thread. */
@SuppressWarnings("serial")
final class TrialWindow extends JFrame {
  private static final int NO_BEACH = -1;

  private final Screen screen;
  private final Charts charts;
  private final DetailsPane account = new DetailsPane();
  private final JTabbedPane tabs = new JTabbedPane();
  private final JToggleButton showTabs = new JToggleButton("Panel", true);
  private final JComboBox<String> zoom = new JComboBox<>();
  private final PlaybackControls transport;
  private WatchedTrial trial;
  private int beach = NO_BEACH;
  private Details told = new Details(List.of());

  TrialWindow(WatchedTrial trial) {
    super(trial.showing().title() + " · Redd");
    this.trial = trial;
    ViewSpec showing = trial.showing();
    screen = new Screen(trial.film());
    charts = new Charts(showing.years());
    zoom.setName("zoom");
    zoom.addItem("Whole lake");
    for (int i = 0; i < trial.closeUps().size(); i++) {
      // A prefix keeps a beach's name from being read as HTML.
      zoom.addItem("Zoom: " + showing.beachName(i));
    }
    zoom.setMaximumSize(zoom.getPreferredSize());
    zoom.setVisible(zoom.getItemCount() > 1);
    zoom.addActionListener(event -> applyZoom());
    transport = new PlaybackControls(showing, List.of(zoom, showTabs), this::turnTo);
    screen.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            inspect(screen.inPicture(event.getPoint()));
          }
        });
    tabs.setName("tabs");
    tabs.addTab("Details", new JScrollPane(account));
    tabs.addTab("Charts", charts);
    tabs.addTab("Levers", new LeverForm(showing, this::rerun));
    tabs.setPreferredSize(new Dimension(370, 0));
    showTabs.addItemListener(event -> tabs.setVisible(showTabs.isSelected()));
    add(screen);
    add(tabs, BorderLayout.EAST);
    add(transport, BorderLayout.SOUTH);
    tell(Details.welcome(showing));
    transport.seek(0);
    Rectangle room = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    setSize(Math.min(room.width, 1900), Math.min(room.height, 950));
    setMinimumSize(new Dimension(800, 480));
    setLocationRelativeTo(null);
    setDefaultCloseOperation(DISPOSE_ON_CLOSE);
  }

  WatchedTrial trial() {
    return trial;
  }

  @Override
  public void dispose() {
    transport.pause();
    super.dispose();
  }

  private void turnTo(double day) {
    trial.advanceTo(day);
    screen.turnTo(day);
    charts.plot(trial.yearsBy(day));
    if (beach != NO_BEACH) {
      tell(Details.beach(trial, beach, (int) day));
    }
  }

  private void inspect(Spot spot) {
    List<Spot> beaches = trial.places().beaches();
    Spot nearest = spot.nearest(beaches);
    Optional<Fish> fish = screen.fishAt(spot).map(Track::fish);
    beach = NO_BEACH;
    screen.follow(null);
    boolean zoomed = zoom.getSelectedIndex() > 0;
    if (!zoomed
        && spot.distance(nearest) <= MapDrawing.BEACH_RADIUS * (fish.isPresent() ? 0.7 : 2.5)) {
      beach = beaches.indexOf(nearest);
      zoom.setSelectedIndex(trial.closeUps().isEmpty() ? 0 : beach + 1);
      turnTo(transport.day());
    } else if (fish.isPresent()) {
      screen.follow(fish.get());
      tell(Biography.of(trial.showing(), fish.get()));
    } else {
      zoom.setSelectedIndex(0);
      tell(Details.welcome(trial.showing()));
      return;
    }
    showTabs.setSelected(true);
    tabs.setSelectedIndex(0);
  }

  /** Shows the changed trial on the same date, so that the difference is there to see. */
  private void rerun(ViewSpec changed) {
    WatchedTrial next = new WatchedTrial(changed);
    charts.compareWith(trial.survey().years());
    trial = next;
    screen.load(next.film());
    applyZoom();
    tell(Details.welcome(changed));
    turnTo(transport.day());
  }

  private void applyZoom() {
    int chosen = zoom.getSelectedIndex() - 1;
    boolean exists = chosen >= 0 && chosen < trial.closeUps().size();
    screen.zoom(exists ? trial.closeUps().get(chosen) : null);
  }

  private void tell(Details next) {
    if (!next.equals(told)) {
      told = next;
      account.tell(next);
    }
  }
}
