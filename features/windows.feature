@windows
Feature: On Windows
  Only `npm run test:windows` runs these. $HERE is the working directory as Windows spells it, such as V:\vault.

  Background:
    Given a vault saved on Windows with these files:
      | Café Ü/.obsidian/app.json        | {}                                                             |
      | Café Ü/Home.md                   | ---\nstatus: open\n---\n[[日記/Mai]] ![[Plan#Step]] [[Gone]]\n |
      | Café Ü/日記/Mai.md               | - [ ] water 🌱 📅 2026-05-01\n![[bild ö.png]]\n                |
      | Café Ü/日記/bild ö.png           | PNG                                                            |
      | Café Ü/Work/Plan.md              | # Step\nFirst %%quietly%%\nSecond\n                            |
      | Café Ü/Work/Private/Pay.md       | Secret\n                                                       |
      | Café Ü/Work/Private/Old/Bonus.md | Secret\n                                                       |

  Scenario: A vault is named with a drive letter, in any of its spellings
    When I run `vori list "$HERE\Café Ü" --template '{{path}}'`
    Then the output is `Home.md, Work/Plan.md, Work/Private/Old/Bonus.md, Work/Private/Pay.md, 日記/Mai.md`
    When I run `vori list "${HERE,}\café ü\\" -c; vori list "${HERE//\\//}/Café Ü" -c; VORI_VAULT="$HERE\Café Ü" vori list -c`
    Then the output is `5, 5, 5`

  Scenario: A vault on another drive gives paths that open from here
    When I run `vori list "Z:$PWD/Café Ü" --include Home -l`
    Then the output holds `Z:/`
    And the output holds `/Café Ü/Home.md`

  Scenario: The root of a drive is a vault
    Given the folder "Café Ü" is the drive R:
    When I run `vori list 'R:\' --include 'Work\Plan' -l; vori check 'R:\Home.md' --select target`
    Then the output is `R:/Work/Plan.md, Gone`
    When I run `vori export 'R:\' --exclude 'R:\Work' | tar -tf - --quoting-style=literal`
    Then the output is `Home.md, 日記/Mai.md, 日記/bild ö.png`

  Scenario: Backslashes part the folders of files, notes and globs
    When I run `cd 'Café Ü'; vori list '.\Work\Private\Pay.md' 'Work\Plan.md' -l`
    Then the output is `Work/Plan.md, Work/Private/Pay.md`
    When I run `cd 'Café Ü'; vori list --include 'Work\**\*.md' --exclude '.\Work\Private\Old\' -l`
    Then the output is `Work/Plan.md, Work/Private/Pay.md`
    When I run `cd 'Café Ü'; vori backlinks '日記\Mai' -l; vori show "$HERE\Café Ü\Work\Plan.md" --select path`
    Then the output is `Home.md, Work/Plan.md`

  Scenario: A file that is named in another letter case is checked all the same
    When I run `vori check 'café ü\home.md' --select path,target`
    Then the rows are:
      | Home.md | Gone |
    And the status is 1

  Scenario: A folder within the vault knows the rest, and its settings
    When I run `printf 'exclude:\r\n  - Work\\Private\r\n' > 'Café Ü/.vori.yaml'; vori list 'Café Ü\Work' --select path`
    Then the output is `Plan.md`
    When I run `cd 'Café Ü/Work'; vori backlinks Plan -l`
    Then the output is `../Home.md`

  Scenario: Notes with CRLF are read, and keep their line ends
    When I run `vori query 'Café Ü' --tag status=open --select name; vori tasks 'Café Ü' --select due; vori search 'Café Ü' '/Second$/' -c`
    Then the output is `Home, 2026-05-01, 1`
    When I run `vori render 'Café Ü' Plan | cmp - 'Café Ü/Work/Plan.md'`
    Then the status is 0

  Scenario: An export keeps back what a Windows path names, and its bytes come through whole
    When I run `mkdir out; vori export 'Café Ü' --exclude "$HERE\Café Ü\Work\Private" --no-comments | tar -xf - -C out; cd out; find * -type f | sort; cat -A Work/Plan.md`
    Then the output is `Home.md, Work/Plan.md, 日記/Mai.md, 日記/bild ö.png, # Step^M$, First ^M$, Second^M$`
    When I run `vori export 'Café Ü' --exclude 'Work\Privat'`
    Then it fails with status 2 and says `Did you mean "Work/Private"?`

  Scenario: A page holds its picture
    When I run `vori render 'Café Ü' Mai --format html`
    Then the output holds `src="data:image/png;base64,UE5H"`

  Scenario: Standard input is read
    When I run `printf 'LIST\r\nWHERE status\r\n' | vori dataview 'Café Ü' - -c`
    Then the output is `1`
