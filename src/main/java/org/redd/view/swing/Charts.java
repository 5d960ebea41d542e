package org.redd.view.swing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.GridLayout;
import java.awt.geom.Ellipse2D;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import javax.swing.JPanel;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.RangeType;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.redd.scenario.value.YearSpan;
import org.redd.view.recording.Palette;
import org.redd.view.recording.YearCount;

/** Live charts of the years so far, over those of the run before. */
@SuppressWarnings("serial")
final class Charts extends JPanel {
  private record Chart(String title, ToDoubleFunction<YearCount> value, XYSeriesCollection lines) {
    Chart(String title, ToDoubleFunction<YearCount> value) {
      this(title, value, new XYSeriesCollection(new XYSeries("This run")));
      lines.addSeries(new XYSeries("The run before"));
    }
  }

  private final List<Chart> charts =
      List.of(
          new Chart("Spawners", YearCount::spawners),
          new Chart("Smolts entering the sea", YearCount::smolts),
          new Chart("Fish caught", YearCount::caught));
  private List<YearCount> plotted = List.of();

  Charts(YearSpan years) {
    super(new GridLayout(0, 1));
    for (Chart chart : charts) {
      // No menu: its file formats need libraries that Redd does not carry.
      ChartPanel panel = new ChartPanel(chart(chart, years), false, false, false, false, false);
      panel.setMinimumDrawWidth(0);
      panel.setMinimumDrawHeight(0);
      panel.setMouseZoomable(false);
      panel.setName(chart.title());
      add(panel);
    }
  }

  void plot(List<YearCount> years) {
    if (!years.equals(plotted)) {
      plotted = years;
      fill(0, years);
    }
  }

  void compareWith(List<YearCount> before) {
    fill(1, before);
  }

  private void fill(int line, List<YearCount> years) {
    for (Chart chart : charts) {
      XYSeries series = chart.lines().getSeries(line);
      series.clear();
      years.forEach(year -> series.add(year.year(), chart.value().applyAsDouble(year), false));
      series.fireSeriesChanged();
    }
  }

  private JFreeChart chart(Chart chart, YearSpan years) {
    NumberAxis across = axis(false);
    across.setRange(years.first() - 0.5, years.last() + 0.5);
    NumberAxis up = axis(true);
    up.setRangeType(RangeType.POSITIVE);
    up.setAutoRangeMinimumSize(4);
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setSeriesPaint(0, Color.decode(Palette.INK));
    renderer.setSeriesStroke(0, new BasicStroke(3, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    renderer.setSeriesShapesVisible(0, years.length() <= 40);
    renderer.setSeriesShape(0, new Ellipse2D.Double(-3, -3, 6, 6));
    renderer.setSeriesPaint(1, Color.decode(Palette.ROE));
    renderer.setSeriesStroke(
        1,
        new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 3}, 0));
    XYPlot plot = new XYPlot(chart.lines(), across, up, renderer);
    plot.setOutlineVisible(false);
    plot.setDomainGridlinesVisible(false);
    boolean first = chart.equals(charts.get(0));
    JFreeChart drawn = new JFreeChart(chart.title(), getFont().deriveFont(Font.BOLD), plot, first);
    drawn.setBackgroundPaint(Color.WHITE);
    if (first) {
      drawn.getLegend().setItemFont(getFont());
    }
    return drawn;
  }

  private NumberAxis axis(boolean grouped) {
    NumberFormat format = NumberFormat.getIntegerInstance(Locale.ROOT);
    format.setGroupingUsed(grouped);
    NumberAxis axis = new NumberAxis();
    axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    axis.setNumberFormatOverride(format);
    axis.setTickLabelFont(getFont());
    axis.setTickLabelInsets(new RectangleInsets(6, 6, 6, 6));
    return axis;
  }
}
