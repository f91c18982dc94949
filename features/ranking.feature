Feature: finding notes by a question or by likeness

  Scenario: A question finds nothing as a plain search, and is answered with --any
    When I run `vori search 'what eats my seedlings?'`
    Then I am told `No note has all of these words, but some may have a few. Try: vori search`
    When I run `vori search 'which pests took the seedling?' --any --select name --limit 1`
    Then the output is `Basil`

  Scenario: The word is marked as the note spells it
    When I run `vori search seedling --any --color always` on a terminal of 80 columns
    Then the output holds `ESC[1;33mseedlingsESC[0m`

  Scenario: A related note comes with its reason
    When I run `vori related Basil` on a terminal of 80 columns
    Then the output holds `words: `
    And the output holds `via: `

  Scenario: A text that is no note yet
    When I run `vori related --like 'Frogs would like a pond' --select name --limit 1`
    Then the output is `Pond ideas`

  Scenario: Every matching line, for an editor
    When I run `vori search frogs --format grep`
    Then the output holds `Pond ideas.md:5:`
