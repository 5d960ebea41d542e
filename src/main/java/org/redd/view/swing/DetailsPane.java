package org.redd.view.swing;

import java.awt.Color;
import java.awt.Insets;
import javax.swing.JTextPane;
import javax.swing.text.BadLocationException;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import javax.swing.text.StyledDocument;
import org.redd.view.recording.Details;

/** Shows an account as plain styled text, so that nothing in a scenario is read as HTML. */
@SuppressWarnings("serial")
final class DetailsPane extends JTextPane {
  DetailsPane() {
    setName("account");
    setEditable(false);
    setBackground(Color.WHITE);
    setMargin(new Insets(4, 12, 12, 12));
  }

  void tell(Details account) {
    setText("");
    for (Details.Section section : account.sections()) {
      append(section.heading(), true);
      section.lines().forEach(line -> append(line, false));
    }
    setCaretPosition(0);
  }

  private void append(String line, boolean heading) {
    SimpleAttributeSet style = new SimpleAttributeSet();
    StyleConstants.setFontFamily(style, getFont().getFamily());
    StyleConstants.setBold(style, heading);
    StyleConstants.setFontSize(style, getFont().getSize() + (heading ? 3 : 0));
    StyleConstants.setSpaceAbove(style, heading ? 14 : 5);
    StyledDocument text = getStyledDocument();
    int start = text.getLength();
    try {
      text.insertString(start, line + "\n", style);
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
    text.setParagraphAttributes(start, line.length(), style, true);
  }
}
