Feature: search

  Scenario: The note with the phrase comes first
    When I run `vori search 'deep watering' --select name --limit 1`
    Then the output is `Tomatoes`

  Scenario: Syntax and filters together
    When I run `vori search '-path:Journal (slugs OR aphids)' --tag status=growing --select name --sort name`
    Then the output is `Basil, Peppers`

  Scenario: The match is marked, and in view on a narrow terminal
    When I run `vori search pigeons --color always` on a terminal of 30 columns
    Then the output holds `ESC[1;33mpigeonsESC[0m`

  Scenario: Typos are forgiven on request
    When I run `vori search radishs`
    Then I am told `Try: vori search radishs --fuzzy`
    When I run `vori search radishs --fuzzy --select name`
    Then the output is `Radishes`

  Scenario: The columns that it shows can be named
    When I run `vori search frogs --template '{{path}}:{{line}}'`
    Then the output is `Pond ideas.md:5`
