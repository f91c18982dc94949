Feature: The everyday commands do what people mean at the first try

  Background:
    Given a vault with these files:
      | .obsidian/app.json | {}                                                                  |
      | Dune.md            | ---\nrating: 9\ndate: 2026-03-03\nkind: "[[Books]]"\n---\n#book/sf  |
      | Emma.md            | ---\nrating: 5\ndate: 2026-02-01\n---\n#book/classic #done [[Dune]] |
      | Plan.md            | - [x] buy 📅 2026-03-02\n- [ ] lend 📅 2026-03-10                   |
      | Board.canvas       | {"nodes": [{"id": "a", "type": "text", "text": "Sand worms"}]}      |

  Scenario: Tags come first, as a tree
    When I run `vori tags` on a terminal of 80 columns
    Then I see:
      """
      Tags
        #book       2
          /classic  1
          /sf       1
        #done       1

      Properties
        date    2026-02-01 1  2026-03-03 1
        rating  5 1  9 1
        kind    [[Books]] 1

      3 tags. For a property's values: vori tags --key <name>
      """

  Scenario: What was tested is a column
    When I run `vori query --tag 'rating>6'` on a terminal of 80 columns
    Then I see:
      """
      path     rating  properties
      Dune.md       9  date: 2026-03-03; kind: [[Books]]

      1 note
      """

  Scenario: A link is found by its name, with a hint
    When I run `vori query --tag kind=Books --select name`
    Then the output is `Dune`
    And I am told `Reading kind=Books as links to [[Books]]`

  Scenario: Dates can be words
    When I run `vori recent --since '2 weeks ago' --now 2026-03-11 --select name`
    Then the output is `Dune`

  Scenario: Comparing dates with other text earns a hint
    When I run `vori query --tag 'date>soon'`
    Then I am told `"date" holds dates, but "soon" is not a date`

  Scenario: An empty recent still shows the latest notes
    When I run `vori recent --now 2027-01-01 --quiet` on a terminal of 80 columns
    Then the output holds `Nothing is dated in the last 7 days. These notes are the latest:`
    And the output holds `2026-03-03  Dune.md`

  Scenario: Finished tasks come last
    When I run `vori tasks --due today --now 2026-03-11` on a terminal of 80 columns
    Then I see:
      """
      Plan.md
         2  [ ] lend 📅 2026-03-10
         1  [x] buy 📅 2026-03-02

      2 tasks due by then, 1 overdue (1 finished; --todo hides those)
      """

  Scenario: A long list of due tasks says how to leave out the earlier ones
    Given a vault with these files:
      | Old.md | - [ ] a 📅 2026-01-01\n- [ ] a 📅 2026-01-01\n- [ ] a 📅 2026-01-01\n- [ ] a 📅 2026-01-01\n- [ ] a 📅 2026-01-01\n- [ ] a 📅 2026-01-01\n- [ ] a 📅 2026-01-01\n- [ ] a 📅 2026-01-01\n- [ ] a 📅 2026-01-01\n- [ ] a 📅 2026-01-01\n- [ ] a 📅 2026-01-01 |
    When I run `vori tasks --due today --now 2026-03-11` on a terminal of 80 columns
    Then the output holds `vori tasks --query 'due today'`

  Scenario: The overview is the morning review
    When I run `vori overview --now 2026-03-11`
    Then the output holds `Tasks: 0 due today, 1 overdue, 1 open`
    And the output holds `vori check --rule broken-link`

  Scenario: An empty search says when a canvas has the words
    When I run `vori search sand worms`
    Then I am told `the words are in "Board.canvas"`

  Scenario Outline: Another tool's habit gets vori's spelling
    When I run `vori <typed>`
    Then I am told `<advice>`

    Examples:
      | typed                   | advice                      |
      | query --where x         | Use --filter                |
      | tasks --open            | Use --todo                  |
      | list --open             | Use --hyperlinks obsidian   |
      | today                   | Try: vori render today      |
      | search query=lend       | Try: vori search lend       |
      | backlinks file=Dune     | Try: vori backlinks Dune    |
      | read file=Dune          | Try: vori render Dune  |

  Scenario Outline: On a terminal, a mistake with a known fix is corrected and named
    When I run `vori <typed>` on a terminal of 80 columns
    Then the output holds `Running: vori <meant>`
    And the output holds `<shown>`

    Examples:
      | typed                               | meant                             | shown       |
      | query --where 'rating>6'            | query --filter 'rating>6'         | 1 note      |
      | list --sort rating --reverse -n 1   | list --sort rating:desc -n 1      | Dune.md     |
      | list --sort=rating --reverse -n 1   | list --sort rating:desc -n 1      | Dune.md     |
      | list --sort name:desc -r -n 1       | list --sort name -n 1             | Dune.md     |
      | list --days 7d                      | list --tag 'mtime>=7 days ago'    | 3 notes     |
      | query --select done done            | query --select done --tag done    | 1 note      |
      | search -e 'a/b'                     | search '/a\\/b/'                  | 0 notes     |
      | list -g '!Dune.md'                  | list --exclude Dune.md            | 2 notes     |
      | list --since yesterday              | list --tag 'mtime>=yesterday'     | 3 notes     |
      | search -e 'le.d'                    | search /le.d/                     | Plan.md     |
      | tasks plan                          | tasks Plan.md                     | 2 tasks     |
      | properties rating                   | tags --key rating                 | 2 values    |
      | backlink Dune                       | backlinks Dune                    | Emma.md     |
      | list --fields name,rating           | list --select name,rating         | 3 notes     |
      | list --tags done                    | list --tag done                   | 1 note      |
      | query 'rating>4 and rating<6'       | query --tag 'rating>4' --tag      | 1 note      |
      | query --where rating=9              | query --tag rating=9              | Dune.md     |
      | list --fields rating,date           | list --select name,rating,date    | Dune        |
      | tasks --since 2026-03-05            | tasks --query                     | 1 task      |
      | query --where 'date >= 2026-03-01'  | query --tag 'date >= 2026-03-01'  | 1 note      |
      | query rating:9                      | query --tag rating=9              | Dune.md     |
      | query 'LIST FROM #done'             | dataview 'LIST FROM #done'        | Emma        |
      | query --untagged                    | query --filter                    | Plan.md     |
      | query --has kind                    | query --filter                    | 1 note      |
      | list --since 7d                     | list --tag 'mtime>=7d'            | 3 notes     |
      | grep 'le.*2026'                     | search --format grep '/le.*2026/' | Plan.md:2   |
      | grep lend                           | search --format grep lend         | Plan.md:2   |
      | links --broken                      | check --rule broken-link          | "Books"     |
      | tasks --due-before 2026-03-10       | tasks --query                     | 1 task      |

  Scenario Outline: An answer that is probably not what was meant earns a hint
    When I run `vori <typed>` on a terminal of 80 columns
    Then the output holds `<hint>`

    Examples:
      | typed                               | hint                        |
      | query --tag 'rating>6 and rating<8' | --tag takes one test        |
      | query --tag 'rating="9"'            | as rating=9                 |
      | search 'le.*2026'                   | between slashes             |
      | query --filter 'date > 2026-03-01'  | is a subtraction            |
      | list --sort words                   | Did you mean "wordCount"?   |
      | tags --sort count                   | use --sort count:desc       |
      | orphans                             | --kind unlinked             |

  Scenario: A duration reaches back from now for a file's time
    When I run `vori list --tag 'mtime<7d' --count`
    Then the output is `0`
    And I am told nothing

  Scenario: A task that is cut short keeps its due date
    Given a vault with these files:
      | Long.md | - [ ] water the tomatoes, the peppers and the basil 📅 2026-03-10 |
    When I run `vori tasks Long.md` on a terminal of 50 columns
    Then the output holds `… 📅 2026-03-10`

  Scenario: A script gets the error, and not the guess
    When I run `vori query --where 'rating>6'`
    Then it fails with status 2 and says `Use --filter 'rating>6'.`

  Scenario: An order that is not by path is not reversed on a guess
    When I run `vori recent --reverse` on a terminal of 80 columns
    Then I see:
      """
      vori: "vori recent" has no flag --reverse. Use --sort key:desc.
      """

  Scenario: A server is never started on a guess
    When I run `vori serv` on a terminal of 80 columns
    Then I see:
      """
      vori: There is no command "serv". Did you mean "serve"?
      """
