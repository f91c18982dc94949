Feature: hierarchies, routes and measures

  Background:
    Given a vault with these files:
      | Music.md       |                                                        |
      | Jazz.md        | ---\nup: "[[Music]]"\n---                              |
      | Rock.md        | ---\nup: "[[Music]]"\ndistance: 12\n---                |
      | Fusion.md      | ---\nup: ["[[Jazz]]", "[[Rock]]"]\n---\n[[Miles]]      |
      | people/Ella.md | ---\nsings: "[[Jazz]]"\n---\nmentor:: [[Chick]]        |
      | Egg.md         | ---\nfrom: "[[Hen]]"\n---                              |
      | Hen.md         | ---\nfrom: "[[Egg]]"\n---                              |

  Scenario: Everything under a note is a tree
    When I run `vori graph Music --via up --direction in` on a terminal of 80 columns
    Then I see:
      """
      Music.md
      ├─← Jazz.md
      │ └─← Fusion.md  (also under Rock)
      └─← Rock.md

      4 notes
      """

  Scenario: A circle ends
    When I run `vori graph Egg --via from --direction out` on a terminal of 80 columns
    Then I see:
      """
      Egg.md  (also above Hen)
      └─↔ Hen.md

      2 notes
      """

  Scenario: A route says what makes each step
    When I run `vori graph Ella --to Miles` on a terminal of 80 columns
    Then I see:
      """
      people/Ella.md
      → Jazz.md            "sings" in Ella
      ← Fusion.md          "up" in Fusion
      → Miles (unwritten)  line 4 of Fusion

      4 notes
      """

  Scenario: On a narrow screen the reason stands below its step
    When I run `vori graph Ella --to Jazz` on a terminal of 24 columns
    Then the output holds `    "sings" in Ella`

  Scenario Outline: A property that gives no link earns a hint
    When I run `vori graph --via <key>`
    Then I am told `<hint>`

    Examples:
      | key    | hint                                                    |
      | sing   | No link is in the property "sing". Did you mean "sings"? |
      | zzz    | Links are in from, up, sings.                           |
      | mentor | has links only in inline fields. Try: vori graph --via mentor --fields                  |

  Scenario: An inline field needs no hint once it counts
    When I run `vori graph Ella --via mentor --fields --unwritten --select name`
    Then the output is `Chick, Ella`
    And I am told nothing

  Scenario Outline: What the formats say of an edge
    When I run `vori graph Ella --unwritten --format <format>`
    Then the output holds `<text>`

    Examples:
      | format  | text                                            |
      | dot     | "people/Ella.md" -> "Jazz.md" [label="sings"];  |
      | dot     | "Chick" [label="Chick", style=dashed];          |
      | mermaid | n2 -->\|"sings"\| n1                            |

  Scenario Outline: A word is a note only where no folder has that name
    When I run `vori <arguments>`
    Then the output is `<output>`

    Examples:
      | arguments                                        | output       |
      | graph Egg --select name                          | Egg, Hen     |
      | graph . Egg --select name                        | Egg, Hen     |
      | graph people/Ella --select name                  | Jazz, Ella   |
      | graph people --select name                       | Ella         |
      | graph Egg --select component                     | 1, 1         |
      | graph Rock --depth 0 --select distance           | 12           |
      | __complete graph --via up,s                      | up,sings     |

  Scenario: A word that is nothing at all
    When I run `vori graph Jaz`
    Then it fails with status 1 and says `No note is named "Jaz". Did you mean "Jazz"?`

  Scenario: Piped rows have the measures only when they are asked for
    When I run `vori graph Egg -n 1; vori graph Egg -n 1 --metrics`
    Then the output is `Egg.md	1	1, Egg.md	1	1	0.5	0	1	1`
