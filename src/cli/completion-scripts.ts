import type { Options } from "../questions/options.ts";

export interface CommandOutline {
  name: string;
  summary: string;
  /** The command's options, keyed by flag name. */
  flags: Options;
}

const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;
const flagWords = (flags: Options): string =>
  Object.keys(flags)
    .map((name) => `--${name}`)
    .join(" ");

function bash(commands: CommandOutline[]): string {
  return `# Load with: source <(vori completions bash)
_vori() {
  local line=\${COMP_LINE:0:COMP_POINT} words=() word='' quote='' char i flags
  # COMP_WORDS keeps quotes and is cut at "=", so the line is split again here.
  for ((i = 0; i < \${#line}; i++)); do
    char=\${line:i:1}
    if [[ $char == \\\\ && $quote != "'" ]]; then word+=\${line:++i:1}
    elif [[ $char == "$quote" ]]; then quote=''
    elif [[ -z $quote && $char == [\\"\\'] ]]; then quote=$char
    elif [[ -z $quote && $char == ' ' ]]; then [[ -n $word ]] && words+=("$word"); word=''
    else word+=$char
    fi
  done
  COMPREPLY=()
  if ((\${#words[@]} == 1)); then
    COMPREPLY=($(compgen -W '${commands.map(({ name }) => name).join(" ")}' -- "$word"))
  elif [[ $word == -* && $word != *=* ]]; then
    case \${words[1]} in
${commands.map(({ name, flags }) => `      ${name}) flags='${flagWords(flags)}' ;;`).join("\n")}
    esac
    COMPREPLY=($(compgen -W "$flags" -- "$word"))
  else
    # The shell replaces only what follows the last "=" or ":".
    local kept='' value
    [[ -z $quote && $word == *[=:]* ]] && kept=\${word%"\${word##*[=:]}"}
    while IFS= read -r value; do
      value=\${value:\${#kept}}
      [[ -z $quote && -n $value ]] && printf -v value %q "$value"
      COMPREPLY+=("\${value//\\\\,/,}")
    done < <("\${words[0]}" __complete "\${words[@]:1}" "$word" 2>/dev/null)
    [[ \${#COMPREPLY[@]} == 1 && \${COMPREPLY[0]} == *= ]] && compopt -o nospace
  fi
  return 0
}
complete -o default -F _vori vori`;
}

function zsh(commands: CommandOutline[]): string {
  const described = (entries: [string, string][]): string =>
    entries.map(([word, text]) => quoted(`${word}:${text}`)).join(" ");
  return `#compdef vori
# Load after compinit with: source <(vori completions zsh)
_vori() {
  local -a choices
  if ((CURRENT == 2)); then
    choices=(${described(commands.map(({ name, summary }) => [name, summary]))})
    _describe command choices
  elif [[ $PREFIX == -* && $PREFIX != *=* ]]; then
    case $words[2] in
${commands.map(({ name, flags }) => `      ${name}) choices=(${described(Object.entries(flags).map(([flag, { description }]) => [`--${flag}`, description]))}) ;;`).join("\n")}
    esac
    _describe option choices
  else
    choices=(\${(f)"$($words[1] __complete "\${(@Q)words[2,CURRENT-1]}" "\${(Q)PREFIX}" 2>/dev/null)"})
    if ((! $#choices)); then _files; return; fi
    compadd -M 'm:{a-zA-Z}={A-Za-z}' -S '' -- \${(M)choices:#*=}
    compadd -M 'm:{a-zA-Z}={A-Za-z}' -- \${choices:#*=}
  fi
}
if [[ $funcstack[1] == _vori ]]; then _vori "$@"; else compdef _vori vori; fi`;
}

function fish(commands: CommandOutline[]): string {
  const flagLines = ({ name, flags }: CommandOutline): string[] =>
    Object.entries(flags).map(([flag, { kind, alias, description, completes }]) => {
      const value = kind === "toggle" ? "" : completes === "file" ? " -rF" : " -x -a '(__vori_values)'";
      return `complete -c vori -n '__vori_using ${name}' -l ${flag}${alias ? ` -s ${alias}` : ""}${value} -d ${quoted(description)}`;
    });
  return `# Load with: vori completions fish | source
function __vori_using
    set -l words (commandline -opc)
    test "$words[2]" = $argv[1]
end
function __vori_values
    set -l words (commandline -opc)
    set -l current (commandline -ct | string unescape)
    $words[1] __complete $words[2..] "$current" 2>/dev/null | string replace -r -- '^--[a-z-]+=' ''
end
${commands.map(({ name, summary }) => `complete -c vori -f -n __fish_use_subcommand -a ${name} -d ${quoted(summary)}`).join("\n")}
complete -c vori -f -n 'not __fish_use_subcommand' -a '(__vori_values; __fish_complete_directories)'
${commands.flatMap(flagLines).join("\n")}`;
}

/**
 * The script generator for each shell. Commands and flags are written into the script, while values come from `vori
 * __complete`.
 */
export const COMPLETION_SCRIPTS = { bash, zsh, fish };
