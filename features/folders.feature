Feature: Folders that are not a whole Obsidian vault

  Scenario: A repository's links name files and folders
    Given a vault with these files:
      | README.md      | [l](LICENSE) [s](src/) [c](.github/ci.yml) [x](gone.md) |
      | LICENSE        |                                                         |
      | src/main.go    |                                                         |
      | .github/ci.yml |                                                         |
    When I run `vori check`
    Then the output is `README.md:1: error: "gone.md" leads nowhere [broken-link]`

  Scenario: A site's address is a backlink of its page
    Given a vault with these files:
      | mkdocs.yml    | site_name: Garden |
      | docs/index.md | [Care](/care/)    |
      | docs/care.md  | # Looking after   |
    When I run `vori backlinks care --select path`
    Then the output is `docs/index.md`

  Scenario: A folder of a vault keeps the vault's links
    Given a vault with these files:
      | .obsidian/app.json | {}      |
      | Home.md            | [[b]]   |
      | Notes/a.md         | [[Home]] |
      | Notes/b.md         |         |
    When I run `vori check Notes`
    Then the status is 0
    When I run `vori backlinks Notes b --select path`
    Then the output is `../Home.md`

  Scenario: What a build might make is counted, not reported
    Given a vault with these files:
      | astro.config.mjs |                         |
      | src/a.md         | [b](/b/) [c](./gone.md) |
    When I run `vori check`
    Then the output is `src/a.md:1: error: "./gone.md" leads nowhere [broken-link]`
    When I run `vori check --rule unproven --select target`
    Then the output is `/b/`

  Scenario: A baseline leaves only what is new
    Given a vault with these files:
      | a.md       | [x](old.md) [y](new.md)                                       |
      | known.json | [{"rule": "broken-link", "path": "a.md", "target": "old.md"}] |
    When I run `vori check --baseline known.json --select target`
    Then the output is `new.md`

  Scenario: A vault within a repository is checked as a vault
    Given a vault with these files:
      | .git/HEAD                  |                         |
      | content/.obsidian/app.json | {}                      |
      | content/posts/a.md         | [b](/ideas/b) [[Weeds]] |
      | content/ideas/b.md         |                         |
    When I run `vori check`
    Then the output is `content/posts/a.md:1: error: "Weeds" leads nowhere [broken-link]`
