package org.redd.population;

/** Is told what happens to fish. It draws no random numbers, so watching changes nothing. */
public interface Watcher {
  /** Fish that are there when the trial starts. */
  void present(Shoal fish, Stage stage);

  /** Fish that are born or released into a stage, or move on to it. */
  void arrived(Shoal fish, Stage stage);

  void ended(Shoal fish, Stage stage, Fate fate);
}
