Feature: Finding the vault, and being told what is wrong
  Scenarios without a vault of their own run in examples/vault.

  Scenario Outline: The vault is the argument, else $VORI_VAULT, else the one around me
    Given a vault with these files:
      | v/.obsidian/app.json | {} |
      | v/a.md               |    |
      | v/sub/b.md           |    |
      | other/c.md           |    |
    When I run `<line> --select name`
    Then the output is `<names>`

    Examples:
      | line                                        | names |
      | VORI_VAULT=v vori list other                | c     |
      | cd v/sub; VORI_VAULT=../../other vori list  | c     |
      | cd v/sub; vori list                         | a, b  |
      | cd other; vori list                         | c     |

  Scenario Outline: A mistake gets one message and a status
    When I run `vori <arguments>`
    Then it fails with status <status> and says `<message>`

    Examples:
      | arguments              | status | message                       |
      | list nowhere           | 1      | No vault at "nowhere"         |
      | links Tomatos          | 1      | Did you mean "Tomatoes"?      |
      | lsit                   | 2      | Did you mean "list"?          |
      | list --jsn             | 2      | Did you mean --json?          |
      | list --tag --json      | 2      | --tag needs a value           |
      | list --limit ten       | 2      | --limit takes a whole number  |
      | list --format xml      | 2      | It takes table, json          |
      | links                  | 2      | The <note> is missing         |
      | links ../vault         | 2      | is a folder, and the <note>   |
      | search '(a'            | 2      | is never closed               |
      | query --filter 'a = 1' | 2      | compare with "=="             |
      | check --schema no.json | 2      | the schema "no.json"          |

  Scenario Outline: An empty answer has a likely reason
    When I run `vori <arguments>`
    Then the output is ``
    And the status is 0
    And I am told `<hint>`

    Examples:
      | arguments                  | hint                                  |
      | query --tag status=Growing | Did you mean "growing"?               |
      | query --hashtag herb       | --tag herb looks there too            |
      | list --include Plnts       | Did you mean "Plants"?                |
      | recent --by created        | No note has the property "created"    |
      | query --filter 'ratin > 1' | Did you mean "rating"?                |
      | search status:growing      | searched as [status:growing]          |
      | search 'kale AND basil'    | Only OR is an operator                |
      | query --filter 'size > 1'  | file.size                             |

  Scenario: Invalid frontmatter is named, and the note still answers
    Given a vault with these files:
      | a.md | ---\ntitle: Bread: a primer\n---\n#baking |
    When I run `vori list --select title,tags`
    Then the rows are:
      | Bread: a primer | baking |
    And I am told `1 file could not be read cleanly ("vori check" lists them); first: a.md:2: invalid YAML`
    When I run `vori list --quiet`
    Then I am told nothing

  Scenario: Help and version
    When I run `vori --help`
    Then the output holds `backlinks    The files and lines that link to a note`
    When I run `vori help orphans`
    Then the output holds `vori orphans --kind unlinked`
    When I run `vori --version | grep -cE '^[0-9]+\.[0-9]+\.[0-9]+$'`
    Then the output is `1`
