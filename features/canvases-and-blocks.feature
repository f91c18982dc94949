Feature: Canvases, drawings and the blocks of plugins
  A dashboard is often a canvas, or is built of other plugins' blocks. vori shows what it can of each.

  Scenario: A canvas is read from the top, under the labels of its groups
    Given a vault with these files:
      | Board.canvas | {"nodes": [{"type": "file", "file": "Kale.md", "x": 10, "y": 110}, {"type": "group", "label": "Beds", "x": 0, "y": 100, "width": 50, "height": 50}, {"type": "text", "text": "Crops: `= 2 + 3`"}]} |
      | Kale.md      | Sow in May. |
    When I run `vori render Board --format text`
    Then I see:
      """
      Crops: 5

      Beds
      ────

      Kale

      Sow in May.
      """
    And I am told nothing

  Scenario: A canvas that cannot be read is named
    Given a vault with these files:
      | Board.canvas | {"nodes": [ |
    When I run `vori render Board`
    Then it fails with status 2 and says `"Board.canvas" cannot be read`

  Scenario: A terminal shows the Markdown within a block, and folds what only the app can show
    Given a vault with these files:
      | a.md | ~~~ad-tip\ntitle: Early\nSow `= 2 + 3` rows.\n~~~\n\n~~~button\nname New note\n~~~\n\n~~~python\nprint(1)\n~~~ |
    When I run `vori render a` on a terminal of 60 columns
    Then I see:
      """
      ┃ TIP: Early
      ┃ Sow 5 rows.

      ▸ button block, which only the app can show

          print(1)
      """
    When I run `vori render a`
    Then the output holds `name New note`

  Scenario: A drawing without a picture becomes a link
    Given a vault with these files:
      | a.md               | ![[Plan.excalidraw]] |
      | Plan.excalidraw.md | # Excalidraw Data    |
    When I run `vori render a`
    Then the output is `[[Plan.excalidraw]]`
    And I am told `a.md:1: the drawing "Plan.excalidraw" has no picture beside it`

  Scenario: An export leaves out the cards of what is left out
    Given a vault with these files:
      | a.md             | ![[Board.canvas]] |
      | Board.canvas     | {"nodes": [{"type": "text", "text": "Welcome"}, {"type": "file", "file": "Private/Diary.md"}]} |
      | Private/Diary.md | Dear diary |
    When I run `vori export --exclude Private | tar -xOf -`
    Then the output is `Welcome`
    And I am told `Board.canvas: left out 1 card`
