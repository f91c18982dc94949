Feature: Shaping output

  Scenario: On a terminal, a table fits and ends with a count
    When I run `vori query --tag herb` on a terminal of 40 columns
    Then I see:
      """
      path             properties
      Plants/Basil.md  tags: herb; family: mi…
      Plants/Thyme.md  tags: herb; family: mi…

      2 notes
      """

  Scenario: In a pipe, a row is a line of tab-separated values
    When I run `vori query --tag herb --select 'name,max(rating, 7.5)' --sort rating`
    Then the rows are:
      | Thyme | 7.5 |
      | Basil | 8   |

  Scenario: Templates and paths
    When I run `vori query --tag herb --template '{{name}} is {{status}}'`
    Then the output is `Basil is growing, Thyme is thriving`
    When I run `cd ..; vori query vault --tag herb -0 | xargs -0 ls`
    Then the output is `vault/Plants/Basil.md, vault/Plants/Thyme.md`

  Scenario: Colour is for terminals, unless NO_COLOR is set
    When I run `NO_COLOR= vori orphans --select path` on a terminal of 80 columns
    Then the output holds `ESC[36mPond ideas.mdESC[0m`

  Scenario: A closed pipe ends the run quietly, and a slow one loses nothing
    When I run `vori list --select '"x".repeat(99999)' | head -c 1`
    Then the status is 0
    And I am told nothing
    When I run `vori list --select '"x".repeat(99999)' | (sleep 1; wc -c | tr -d ' ')`
    Then the output is `2100000`
