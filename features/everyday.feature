Feature: What people type first, from inside their vault

  Background:
    Given a vault with these files:
      | .obsidian/app.json       | {"userIgnoreFilters":["Attic/"]}                              |
      | .obsidian/templates.json | {"folder":"Forms"}                                            |
      | Soup.md                  | ---\nmade: <2 days ago>\n---\nRed lentils [[Japan]] #food     |
      | Notes/a.md               | [[Soup]] [[japan]] [[Peru]]\n- [ ] soak the lentils           |
      | Notes/b.md               | ---\nsee:\n  - "[[a]]"\n---\n- [ ] buy red paint\n\nrating:: 4 |
      | Notes/Deep/a.md          |                                                               |
      | Forms/Day.md             |                                                               |
      | Attic/old.md             |                                                               |

  Scenario Outline: Words, files and short flags
    When I run `<line>`
    Then the output is `<output>`

    Examples:
      | line                                            | output                 |
      | vori search red lentils -l                      | Soup.md                |
      | vori search . red lentils -l                    | Soup.md                |
      | vori search lentils Notes/ -l                   | Notes/a.md             |
      | vori search Notes lentils --select path         | a.md                   |
      | vori list Notes/a.md Soup.md -l                 | Notes/a.md, Soup.md    |
      | cd Notes; vori list a.md --select path          | Notes/a.md             |
      | vori list . Notes/Deep --select path            | Notes/Deep/a.md        |
      | vori list Forms Notes/Deep -c                   | 2                      |
      | vori backlinks Soup Notes --select path         | Notes/a.md             |
      | v=$PWD; cd /; vori list --vault "$v" Notes -c   | 3                      |
      | vori query -t food -n1 -l                       | Soup.md                |
      | vori list --no-templates -c                     | 4                      |
      | vori query --fields -t 'rating>3' -l            | Notes/b.md             |
      | vori list --sort size:desc -n 1 -l              | Notes/b.md             |
      | vori orphans Notes --select path                | Deep/a.md              |
      | vori check --rule broken-link,date -c \|\| true | 3                      |

  Scenario Outline: A slip names what was meant
    When I run `vori <arguments>`
    Then it fails with status <status> and says `<message>`

    Examples:
      | arguments            | status | message                          |
      | query status=draft   | 1      | Did you mean --tag status=draft? |
      | query . '#daily'     | 2      | Did you mean --tag daily?        |
      | recent 30            | 1      | Did you mean --days 30?          |
      | check Notes/gone.md  | 1      | There is no file or folder       |
      | search ./ntoes soup  | 1      | No vault at "./ntoes"            |
      | deadends             | 2      | Try: vori orphans --kind deadend   |
      | read Soup            | 2      | Try: vori render Soup        |

  Scenario: The notes that are waiting to be written
    When I run `vori check --rule broken-link --warn broken-link --group-by target` on a terminal of 80 columns
    Then I see:
      """
      count  target  in
          2  japan   Notes/a.md, Soup.md
          1  Peru    Notes/a.md

      Checked 5 links in an Obsidian vault.
      0 errors, 3 warnings: 3 broken-link (Obsidian excludes 1 note; see --no-ignore)
      """

  Scenario: A backlink from a property shows its key
    When I run `vori backlinks Notes/a.md` on a terminal of 80 columns
    Then the output holds `see: "[[a]]"`

  Scenario: An empty answer of recent names the property that would find notes
    When I run `vori recent`
    Then I am told `this uses --by created,name`
    And I am told `By "made", this period has 1 note. Try: vori recent`
