Feature: JavaScript in notes

  Scenario: A note's script is replaced by what it shows
    When I run `vori render 'North bed'`
    Then the output holds `3 m² for Garlic, Kale, Radishes.`
    When I run `vori render 'North bed' --no-scripts`
    Then the output holds `dv.current()`

  Scenario: A typed script
    When I run `vori dataview '$= dv.current().area * 2' --this 'North bed'`
    Then the output is `6`
    When I run `vori dataview --js 'dv.table(["Plant"], [[dv.page("Kale").file.link]])' --format tsv`
    Then the output is `Plant, Plants/Kale.md`
    When I run `vori dataview --js 'dv.list([1])' --json`
    Then the JSON is:
      """
      {"type":"script","headers":[],"rows":[],"blocks":[{"type":"list","headers":[],"rows":[[1]]}]}
      """

  Scenario: Slips in a typed script
    When I run `vori dataview '$= dv.current().area'`
    Then it fails with status 2 and says `Name one with --this`
    When I run `vori dataview --js 'dv.lst([1])'`
    Then it fails with status 2 and says `The script fails in line 1`
    When I run `vori dataview --js 'dv.list([1])' --limit 1`
    Then it fails with status 2 and says `sorts and limits its own rows`
    When I run `vori dataview 'dv.list([1])'`
    Then it fails with status 2 and says `--js`

  Scenario: A function in a Tasks query
    When I run `vori tasks --query 'filter by function task.description.includes("twine")' --select path --format tsv`
    Then the output is `path, Plants/Tomatoes.md`
