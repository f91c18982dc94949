Feature: list, query, recent, tags and properties

  Scenario: The note object
    Given a vault with these files:
      | p/atlas.md | ---\ntitle: Atlas\ntags: [work]\nowner: "[[Ana]]"\n---\n#plan [[Ana#CV\|her]] [[Budget]] ![[map.png]]\n |
      | Ana.md     |                                                                                                        |
      | map.png    |                                                                                                        |
    When I run `vori query --tag work --json`
    Then the JSON is:
      """
      [{
        "path": "p/atlas.md", "name": "atlas", "title": "Atlas",
        "frontmatter": { "title": "Atlas", "tags": ["work"], "owner": "[[Ana]]" },
        "hashtags": ["plan"], "wikilinks": ["Ana", "Budget"], "tags": ["work", "plan"], "aliases": [],
        "links": ["Ana.md", "map.png"], "unresolved": ["Budget"],
        "body": "#plan [[Ana#CV|her]] [[Budget]] ![[map.png]]"
      }]
      """

  Scenario: All filters must hold
    When I run `vori query --tag vegetable --tag 'rating>5' --filter 'family != "cabbage"' --select name`
    Then the output is `Peppers, Tomatoes`

  Scenario: A query without a filter says so
    When I run `vori query --count`
    Then the output is `21`
    And I am told `No filter was given`

  Scenario: Groups
    When I run `vori list --tag herb --group-by status --select name --json`
    Then the JSON is:
      """
      [
        { "key": "growing", "count": 1, "notes": [{ "name": "Basil" }] },
        { "key": "thriving", "count": 1, "notes": [{ "name": "Thyme" }] }
      ]
      """

  Scenario: Recent notes, newest first, without the future
    Given a vault with these files:
      | old.md            | ---\ndate: <7 days ago>\n---  |
      | edge.md           | ---\ndate: <6 days ago>\n---  |
      | today.md          | ---\ndate: <0 days ago>\n---  |
      | future.md         | ---\ndate: <-2 days ago>\n--- |
      | unclear.md        | ---\ndate: 03/04/2026\n---    |
      | <1 days ago> x.md | ---\ntitle: named\n---        |
    When I run `vori recent --select name`
    Then the output is `today, edge`
    And I am told `unclear.md:2: date: "03/04/2026" is ambiguous`
    When I run `vori recent --by name --select title`
    Then the output is `named`
    When I run `vori recent --by mtime --count`
    Then the output is `6`

  Scenario: Values and types are counted in notes
    Given a vault with these files:
      | a.md | ---\nn: 1\nm: {k: [x, x]}\n---\n#Tag |
      | b.md | ---\nn:\ntags: tag\n---              |
    When I run `vori tags --json`
    Then the JSON is:
      """
      { "m.k": { "x": 1 }, "n": { "": 1, "1": 1 }, "tags": { "tag": 1 }, "#hashtags": { "Tag": 1 }, "#tags": { "Tag": 2 } }
      """
    When I run `vori properties`
    Then the rows are:
      | m.k  | 1 | list 1            |
      | n    | 2 | empty 1, number 1 |
      | tags | 1 | text 1            |
