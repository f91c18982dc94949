Feature: base and sql

  Scenario: The views of a base
    When I run `vori base Plants --views --select name`
    Then the output is `By family, In this bed, Planned`
    When I run `vori base Plants --view Nope`
    Then it fails with status 2 and says `The views are "By family", "In this bed"`

  Scenario: A view is named as in an embed, and a column by its heading
    When I run `vori base 'Plants.base#In this bed' --this 'North bed' --select Plant --sort Plant`
    Then the output is `Garlic, Kale, Radishes`

  Scenario: A misspelt key of a base is pointed out
    When I run `echo 'filter: rating > 8' | vori base -`
    Then I am told `Did you mean "filters"?`

  Scenario: A note runs the view that it embeds, with itself as this
    When I run `vori base 'South bed' --template '{{name}}'`
    Then the output is `Tomatoes, Peppers, Basil`

  Scenario: A base on standard input, as Markdown with groups and summaries
    When I run `echo '{filters: rating > 7, views: [{order: [file.name], groupBy: family, summaries: {rating: Sum}}]}' | vori base - --format md`
    Then I see:
      """
      ### family: mint (1)

      | file name |
      | --- |
      | Basil |

      - Sum of rating: 8

      ### family: nightshade (1)

      | file name |
      | --- |
      | Tomatoes |

      - Sum of rating: 9

      ### All rows

      - Sum of rating: 17
      """

  Scenario: SQL over the tables in notes
    When I run `vori sql "select round(sum((cells ->> 'Packets') * (cells ->> 'Price')), 1) from table_rows"`
    Then the output is `15.2`

  Scenario: SQLite's errors are passed on
    When I run `vori sql 'select * from note'`
    Then it fails with status 2 and says `no such table: note. Did you mean "notes"?`
