Feature: dataview

  Background:
    Given a vault with these files:
      | walks/cliff.md | km:: 8\nwhen:: 2026-02-14\nwith:: [[Ines]], [[Rui]]\n\n- [ ] boots\n  - [x] laces |
      | walks/dune.md  | ---\nkm: 3\nwhen: 2026-02-01\ntags: short\n---\n- [ ] hat                         |
      | walks/wood.md  | Not walked yet.                                                                   |
      | Ines.md        | years:: 12                                                                        |

  Scenario: A table on a terminal shows values as the plugin does
    When I run `vori dataview 'TABLE km, when, with WHERE km SORT km'` on a terminal of 80 columns
    Then I see:
      """
      File   km  when               with
      dune    3  February 01, 2026
      cliff   8  February 14, 2026  Ines, Rui

      2 rows
      """

  Scenario: In a pipe, links are paths and dates are ISO text
    When I run `vori dataview 'TABLE when, with WHERE km > 5'`
    Then the rows are:
      | walks/cliff.md | 2026-02-14 | Ines.md, Rui |
    When I run `vori dataview 'TABLE when AS "The day" WHERE km > 5' --format csv | tr -d '\r'`
    Then the output is `File,The day, walks/cliff.md,2026-02-14`
    When I run `vori dataview 'TASK' --format paths`
    Then the output is `walks/cliff.md, walks/dune.md`

  Scenario: JSON, from a query on standard input
    When I run `echo 'LIST km FROM #short' | vori dataview - --json`
    Then the JSON is:
      """
      {"type": "list", "headers": [], "rows": [[{"path": "walks/dune.md", "subpath": null, "display": null, "embed": false}, 3]]}
      """
    When I run `vori dataview 'TABLE WITHOUT ID km, km FROM #short' --format jsonl`
    Then the output is `{"km":3,"km 2":3}`

  Scenario: Markdown is the plugin's export
    When I run `vori dataview 'LIST km FROM "walks"' --format md --limit 2`
    Then I see:
      """
      - [[walks/cliff.md|cliff]]: 8
      - [[walks/dune.md|dune]]: 3
      """

  Scenario: A list on a terminal
    When I run `vori dataview 'LIST with FROM "walks" LIMIT 2'` on a terminal of 80 columns
    Then I see:
      """
      - cliff
        - Ines
        - Rui
      - dune

      2 rows
      """

  Scenario: Tasks are a tree under their groups
    When I run `vori dataview 'TASK WHERE !completed GROUP BY km'` on a terminal of 80 columns
    Then I see:
      """
      km: 3
      walks/dune.md
         6  [ ] hat

      km: 8
      walks/cliff.md
         5  [ ] boots
         6    [x] laces

      2 tasks
      """

  Scenario: A calendar is a month's grid
    When I run `vori dataview 'CALENDAR when FROM "walks"'` on a terminal of 80 columns
    Then I see:
      """
      February 2026
      Mo  Tu  We  Th  Fr  Sa  Su
                               1*
       2   3   4   5   6   7   8
       9  10  11  12  13  14* 15
      16  17  18  19  20  21  22
      23  24  25  26  27  28

       1  dune
      14  cliff

      1 without a date

      3 rows
      """

  Scenario: An expression, in a note and at a time
    When I run `vori dataview '= (date(today) - this.when).days + this.with[0].years' --this cliff --now 2026-02-16`
    Then the output is `14`

  Scenario: The choosing options narrow the pages, but links still lead out of them
    When I run `vori dataview 'LIST WITHOUT ID with[0].years' --include walks/cliff.md`
    Then the output is `12`

  Scenario: A row that the plugin drops in silence is named
    When I run `vori dataview 'LIST WITHOUT ID km * 2 FROM "walks"'`
    Then the output is `16, 6`
    And I am told `dropped 1 row: walks/wood.md`

  Scenario: A slip is shown in place
    When I run `vori dataview 'LIST WHERE contians(with, 1)'`
    Then it fails with status 2 and says `^ There is no function "contians". Did you mean "contains"?`
