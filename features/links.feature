Feature: links, backlinks, orphans and graph

  Background:
    Given a vault with these files:
      | a.md     | [[b#Top\|up]] [[gone]]  |
      | b.md     | ![](pic.png)\n[[c]] [[c]] |
      | c.md     |                         |
      | alone.md | ![[pic.png]] about c    |
      | pic.png  |                         |

  Scenario: Where a note's links lead
    When I run `vori links a --json`
    Then the JSON is:
      """
      { "note": "a", "path": "a.md", "wikilinks": ["b", "gone"], "links": [
        { "target": "b", "subpath": "Top", "text": "up", "kind": "wikilink", "embed": false, "line": 1, "path": "b.md", "property": null },
        { "target": "gone", "subpath": null, "text": null, "kind": "wikilink", "embed": false, "line": 1, "path": null, "property": null }
      ] }
      """

  Scenario: What links to a note that is not yet written
    When I run `vori backlinks gone --json`
    Then the JSON is:
      """
      { "target": "gone", "path": null, "backlinks": [
        { "name": "a", "path": "a.md", "lines": [{ "line": 1, "text": "[[b#Top|up]] [[gone]]" }] }
      ] }
      """

  Scenario Outline: Files by their links
    When I run `vori <arguments> --select name`
    Then the output is `<names>`

    Examples:
      | arguments                              | names    |
      | backlinks pic.png                      | alone, b |
      | backlinks c --mentions                 | alone    |
      | orphans                                | alone    |
      | orphans --kind unlinked                | a, alone |
      | orphans --kind deadend                 | alone, c |
      | orphans --exclude b.md                 | alone    |
      | graph --from b                         | a, b, c  |
      | graph --from b --direction in          | a, b     |
      | graph --from a --depth 2 --direction out | a, b, c |
      | graph --from c --to a                  | c, b, a  |

  Scenario: The graph as data
    When I run `vori graph --from c --json`
    Then the JSON is:
      """
      {
        "nodes": [
          { "path": "b.md", "name": "b", "incoming": 1, "outgoing": 1, "exists": true, "distance": 1 },
          { "path": "c.md", "name": "c", "incoming": 1, "outgoing": 0, "exists": true, "distance": 0 }
        ],
        "edges": [{ "source": "b.md", "target": "c.md", "count": 2, "properties": [] }]
      }
      """

  Scenario: The graph's summary
    When I run `vori graph` on a terminal of 60 columns
    Then the output holds `1 cluster, the largest of 3 notes; 1 note alone`
