package org.redd.population;

/** Is told what happens to fish. It draws no random numbers, so watching changes nothing. */
public interface FishListener {
  /** Fish that are there when the trial starts. */
  void present(FishGroup fish, Stage stage);

  /** Fish that are born or released into a stage, or move on to it. */
  void arrived(FishGroup fish, Stage stage);

  void ended(FishGroup fish, Stage stage, Fate fate);
}
