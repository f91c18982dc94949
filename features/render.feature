Feature: render and export

  Scenario: In a pipe, a dashboard is Markdown with its results
    When I run `vori render Dashboard --links text | sed -n '/Errands/,$p'`
    Then I see:
      """
      ## Errands

      - [ ] Order the cloves #errand (Garlic)
      - [ ] Buy twine #errand (Tomatoes > Care)

      2 tasks

      ## To plant

      | Plant | bed |
      | --- | --- |
      | Garlic | North bed |
      """
    And I am told nothing

  Scenario: On a terminal, a note is formatted for reading
    Given a vault with these files:
      | a.md | # Plan\n\n> [!tip] Early\n> Sow **under glass** when the nights are cold. %%not this%%\n\n- [x] dig\n- [ ] sow [[b\|beans]]\n  1. soak\n\n![[b]] |
      | b.md | \| Crop \| Days \| Advice \|\n\| - \| - \| - \|\n\| Beans \| 60 \| Pick them young and often \|                                                  |
    When I run `vori render a` on a terminal of 30 columns
    Then I see:
      """
      Plan
      ════

      ┃ TIP: Early
      ┃ Sow under glass when the
      ┃ nights are cold.

      ☑ dig
      ☐ sow beans
        1. soak

      Crop   Days  Advice
      ─────  ────  ─────────────────
      Beans    60  Pick them young
                   and often
      """
    When I run `vori render b` on a terminal of 16 columns
    Then I see:
      """
      Crop: Beans
      Days: 60
      Advice: Pick
      them young and
      often
      """

  Scenario: Emphasis shows in colour, and a note's own control characters do not act
    Given a vault with these files:
      | a.md | **bold *both*** `= "x"` &#27;[31m |
    When I run `vori render a --format text --color always | cat -v`
    Then the output holds `^[[1mbold ^[[3mboth^[[23m^[[22m x M-`

  Scenario: What cannot be run stays, and is named
    Given a vault with these files:
      | a.md | text\n\n~~~dataviewjs\nfetch(dv)\n~~~ |
    When I run `vori render a`
    Then the output holds `fetch(dv)`
    And I am told `a.md:4: this script uses the network`
    And the status is 0
    When I run `vori render a --strict --json`
    Then the output holds `{"line":4,"message":"this script`
    And the status is 1
    When I run `vori export --strict | tar -t`
    Then I am told `a.md:4: this script uses the network`
    And the status is 1

  Scenario: An export knows only the chosen notes
    When I run `vori export --include Dashboard.md --include Garden.md --include 'Plants/B*' | tar -t`
    Then the output is `Dashboard.md, Garden.md, Plants/Basil.md, Attachments/plan.svg`
    When I run `vori export --exclude Plants/Tomatoes.md --links text | tar -xO Dashboard.md | grep -c -e Tomatoes -e '^1 task$'`
    Then the output is `1`

  Scenario: An export refuses an exclusion that looks like a slip
    When I run `vori export --exclude Jornal`
    Then it fails with status 2 and says `the exclusion "Jornal" matches no path. Did you mean "Journal"?`

  Scenario: A second path after --exclude is not taken for what is to go in
    When I run `vori export --exclude Journal Beds`
    Then it fails with status 2 and says `"Beds" follows --exclude "Journal"`
    When I run `vori export --exclude Journal/*`
    Then it fails with status 2 and says `put a glob in quotes`
    When I run `vori export --exclude Journal . | tar -tf - | grep -c -e ^Journal -e ^Garden; vori export --exclude Basil.md Plants | tar -tf - | grep -c -e Basil -e Garlic`
    Then the output is `1, 1`

  Scenario: An exclusion that matches nothing is named, and ends a strict export
    When I run `vori export --exclude Elsewhere | tar -tf -`
    Then I am told `The exclusion "Elsewhere" matches no path`
    And the status is 0
    When I run `vori export --exclude Elsewhere --strict`
    Then it fails with status 2 and says `Nothing was exported`

  Scenario: An export prints each cause once, and marks the failures
    Given a vault with these files:
      | a.md | ![[Gone]]                     |
      | b.md | ![[Gone]] ![[Lost]] ![[Gone]] |
      | c.md | ![[Gone]]                     |
    When I run `vori export 2>&1 > /dev/null | grep failed`
    Then I see:
      """
      vori: failed: a.md:1: "Gone" leads nowhere (3 places in all)
      vori: failed: b.md:1: "Lost" leads nowhere
      """

  Scenario: On a terminal, an export ends with what went in
    Given a vault with these files:
      | a.md         | ![[p.png]] |
      | b.md         |            |
      | p.png        |            |
      | Private/c.md |            |
    When I run `vori export --exclude Private > /dev/null` on a terminal of 80 columns
    Then I see:
      """
      vori: Exported 2 notes and 1 attachment; left out 1 note.
      """
    When I run `vori export --exclude Private > /dev/null`
    Then I am told nothing

  Scenario: An archive is not printed on a terminal
    When I run `vori export; echo $?` on a terminal of 120 columns
    Then I see:
      """
      vori: An archive is not printed on a terminal. Unpack it: mkdir site && vori export | tar -xf - -C site
      2
      """

  Scenario: A terminal hides a comment in the text of a link
    Given a vault with these files:
      | a.md | See [[a\|this%%note%%<i hidden>one</i>]]. |
    When I run `vori render a --format text`
    Then the output is `See this.`

  Scenario: A page has its math typeset
    Given a vault with these files:
      | a.md | Half is $\frac{1}{2}$ |
    When I run `vori render a --format html | grep -c '<mfrac>'`
    Then the output is `1`

  Scenario: A tag that is never closed stays a word of its sentence
    Given a vault with these files:
      | a.md | Use a <style> for (who:: Ana) |
    When I run `vori render a --format text`
    Then the output is `Use a <style> for Ana`
