package org.redd.fit.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redd.table.Table;

class HeadingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          BROOD_YEAR | BY;brood.yr;BroodYear;Brood year (BY)
          YEAR | yr;Spawn Year;year
          LATER_YEAR | Return Year;runyear;smolt_yr;year of return
          STOCK | stk;CU_Name;Stock
          AGE | age;Total Age;age_class
          SPAWNERS | Total no. spawners;S;Net.Escapement;totalSpwn;total_broodyr_EFS;Upper Pitt spawners;late run escapement;Spawners (excl. broodstock);No. of spawners;ｓｐａｗｎｅｒｓ
          RECRUITS | Recruits (all ages);Recruits (ages 3-5);R;Rec_total;TOTALRECRUITS;Recruits (catch + escapement);Recruits (brood year)
          RETURNS | Total Return;run size
          JUVENILES | wild_smolts;Recruits (smolts);fry
          RELEASES | fry_released;Smolts Released;hatchery_releases
          CATCH | rec_catch
          STATISTIC | spawners_cv;SE_recruits;spawners_lower;Upper 95% recruits;R/S;lnRS_ratio;spawning_success;mean age of spawners;recruits per year;spawners_q05
          REMARK | comment;escapement_method;Spawner source
          """)
  void subjects(Heading.Subject subject, String headings) {
    assertThat(headings.split(";", -1))
        .allSatisfy(text -> assertThat(Heading.of(text).subject()).as(text).isEqualTo(subject));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          FEMALES | Spawners (no. females);spawners ♀;spawning pairs;spawners excl. males;EFS;eff_fem;EffFem;efffem;efffemsp;female_spawners;totalEFS;Spawners (F);EFSTotal;females excl. jacks
          MALES | males;male_spawners
          JACKS | jacks;jack_spawners
          BOTH | ETS;effective_spawners;Spawners (males + females);spawners no jacks;adults and jacks
          """)
  void sexes(Heading.Sexes sex, String headings) {
    assertThat(headings.split(";", -1))
        .allSatisfy(text -> assertThat(Heading.of(text).sex()).as(text).isEqualTo(sex));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | esc_2000;Mill Creek spawners;Spawners¹
          100 | Escapement (hundreds);esc x100
          1000 | Spawners (000s);esc x1000;Spawners (10³);Spawners..1.000s.;esc 1e+03
          1000000 | R (millions);esc (mil);Escapement (×10⁶);Spawners (1,000,000s)
          """)
  void units(long fish, String headings) {
    assertThat(headings.split(";", -1))
        .allSatisfy(text -> assertThat(Heading.of(text).fishPerUnit()).as(text).isEqualTo(fish));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4;Age 5;recruits.6;3 year olds;r4 (000s) | 4 5 6 3 4
          R0.3;age1.2;X1.3;2.2;r3.2;r4.2 | 4 4 5 5 6 7
          r1_2;r2_2;r3_2 | 4 5 6
          rec4_2;5sub2;rec3_2;5₃ | 4 5 3 5
          X3.2;X4.2;X5.3 | 3 4 5
          r2_2;r3_2 | 2 3
          r1_1;r2_1 | 3 4
          rec_4yr;r1.2¹;r5_and_older | 4 4 5
          r12;r13;r22 | 4 5 5
          ocean age 2;recruits_OA2;recruits (ages 2-4);rec 3-6;age 1 smolts;prop_age4;spawners_age4;rec2019 | ''
          """)
  void totalAges(String headings, String ages) {
    List<String> names = List.of(headings.split(";", -1));
    assertThat(AgeColumn.among(new Table("t", names, List.of()), names))
        .map(column -> String.valueOf(column.age()))
        .containsExactly(ages.isEmpty() ? new String[0] : ages.split(" ", -1));
  }
}
