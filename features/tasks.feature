Feature: Queries of the Tasks plugin

  Background:
    Given a vault with these files:
      | Home.md     | - [ ] Mend the gate ⏫ 📅 2026-04-10\n  - hinges\n    - [x] Buy screws\n- [ ] Paint 📅 2026-05-01 |
      | Work/Tax.md | - [ ] Send the form #post #money 📅 2026-04-15                                                  |

  Scenario: An agenda on a terminal
    When I run `vori tasks --now 2026-04-15 --query 'due before tomorrow' --query 'group by filename' --query 'show tree'` on a terminal of 60 columns
    Then I see:
      """
      Home
        [ ] Mend the gate ⏫ 📅 2026-04-10 overdue       Home.md:1
          - hinges
            [x] Buy screws                               Home.md:3

      Tax
        [ ] Send the form #post #money 📅 2026-04-15 today
                                                     Work/Tax.md:1

      2 tasks
      """

  Scenario: In a pipe, a task is a row for each of its groups
    When I run `printf 'has tags\ngroup by tags' | vori tasks --query - --select path,due,groups`
    Then the rows are:
      | Work/Tax.md | 2026-04-15 | #money |
      | Work/Tax.md | 2026-04-15 | #post  |

  Scenario: An explanation stays out of the rows
    When I run `vori tasks --now 2026-04-15 --query 'due next month' --query explain --select description`
    Then the output is `Paint`
    And I am told `due date is from 2026-05-01 (Friday) to 2026-05-31 (Sunday)`

  Scenario: A line that the plugin misreads is answered as the plugin would, with a word on it
    When I run `vori tasks --now 2026-04-15 --query 'due date before today' --select path`
    Then the output is `Work/Tax.md`
    And I am told `reads "due date before today" as: due date is on 2026-04-15`

  Scenario: Lines that cannot be run
    When I run `vori tasks --query 'not done' --query 'sort by prority'`
    Then it fails with status 2 and says `line 2 of the query: "sort by prority" is not understood. The nearest instruction is "sort by priority".`
    When I run `vori tasks --query 'filter by function task.tags.length'`
    Then it fails with status 2 and says `it must give true or false`

  Scenario: A date that the plugin does not see
    Given a vault with these files:
      | .obsidian/plugins/obsidian-tasks-plugin/data.json | {}                               |
      | a.md                                              | - [ ] Call 📅 2026-04-15 at noon |
    When I run `vori tasks --select due`
    Then the output is `2026-04-15`
    When I run `vori tasks --query 'has due date' --count`
    Then the output is `0`
    When I run `vori check`
    Then the output is `a.md:1: warning: the Tasks plugin will not read "📅 2026-04-15": other text follows, and fields must end the line [task-field]`
