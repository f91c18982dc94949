Feature: check, tasks and show

  Scenario: Errors make check fail, and come with a fix
    Given a vault with these files:
      | a.md       | \n[[Budgte]] |
      | Budget.md  |              |
      | unused.png |              |
    When I run `vori check`
    Then I see:
      """
      a.md:2: error: "Budgte" leads nowhere; did you mean "Budget"? [broken-link]
      unused.png:1: warning: nothing links to this file [unused-attachment]
      """
    And the status is 1
    When I run `vori check --skip-rule broken-link`
    Then the status is 0
    When I run `GITHUB_WORKSPACE= vori check --rule broken-link --format github`
    Then the output is `::error file=a.md,line=2,title=broken-link::"Budgte" leads nowhere; did you mean "Budget"?`

  Scenario: Open tasks that are due
    When I run `vori tasks --todo --due 2026-09-15 --sort due --select name,due`
    Then the rows are:
      | Tomatoes | 2026-06-01 |
      | Kale     | 2026-09-15 |

  Scenario: A task as data
    When I run `vori tasks --tag errand --include Plants/Tomatoes.md --json`
    Then the JSON is:
      """
      [{ "path": "Plants/Tomatoes.md", "line": 24, "status": " ", "done": false, "text": "Buy twine #errand",
         "tags": ["errand"], "heading": "Care", "due": null, "description": "Buy twine #errand", "type": "TODO",
         "priority": "none", "created": null, "start": null, "scheduled": null, "completed": null, "cancelled": null,
         "recurrence": null, "taskId": null, "dependsOn": [], "parent": null, "urgency": 1.95, "groups": [] }]
      """

  Scenario: A block, a body and a missing heading
    When I run `vori show 'Tomatoes#^dry-leaves'`
    Then the output is `Deep watering twice a week, from the [[Rain barrel]]. Keep the leaves dry. ^dry-leaves`
    When I run `vori show Thyme --body`
    Then the output is `In a pot by the door. It asks for nothing.`
    When I run `vori show 'Tomatoes#Waterng'`
    Then it fails with status 1 and says `Did you mean "Watering"?`
