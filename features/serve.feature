Feature: Reading a vault in a browser
  `vori serve` shows the vault as web pages, to whoever has the address that it prints.

  Background:
    Given a vault with these files:
      | Menu.md           | Tonight: [[Soup]], which takes `= [[Soup]].minutes` minutes. |
      | Recipes/Soup.md   | minutes:: 40\n\nSimmer slowly. %%Too salty?%%                |
      | Recipes/pot.png   | 0123456789                                                   |
      | Private/Wishes.md | More [[Soup]]                                                |

  Scenario: A note with the results of its queries
    Given `vori serve --port 0` is running
    When I open `/vault/Menu.md`
    Then the page shows `Tonight: Soup, which takes 40 minutes.`

  Scenario: Searching, without the comments
    Given `vori serve --port 0` is running
    When I open `/search?q=simmer`
    Then the page shows `Simmer slowly.`
    And the response does not hold `salty`

  Scenario: A page is never out of date
    Given `vori serve --port 0` is running
    When I open `/vault/Menu.md`
    And I save `minutes:: 25` as `Recipes/Soup.md`
    Then an open page is told of the change
    When I open `/vault/Menu.md`
    Then the page shows `takes 25 minutes`

  Scenario: A picture
    Given `vori serve --port 0` is running
    When I open `/vault/Recipes/pot.png`
    Then the response is `0123456789` of the type `image/png`

  Scenario: Nothing without the token
    Given `vori serve --port 0` is running
    When I open `/vault/Menu.md` without the token
    Then the response has the status 401
    And the response does not hold `Soup`

  Scenario: A folder that is left out does not exist
    Given `vori serve --port 0 --exclude Private` is running
    When I open `/vault/Private/Wishes.md`
    Then the response has the status 404
    When I open `/vault/Recipes/Soup.md`
    Then the response does not hold `Wishes`

  Scenario: A port that does not exist
    When I run `vori serve --port 70000`
    Then it fails with status 2 and says `--port takes a number up to 65535`
