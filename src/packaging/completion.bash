# Bash completion for mullion. It asks the program for its commands, flags, styles and attributes.

# What may follow a flag; nothing where that is a file or free text.
_mullion_values() {
    local program=$1 command=$2 flag=$3
    case $flag in
    --style) "$program" list styles | awk '{ print $1 }' ;;
    --set | --field) "$program" list attributes | awk '{ print $1 "=" }' ;;
        *) "$program" "$command" --help | grep -E -- "^  $flag " | grep -oE ' [a-z0-9]+(\|[a-z0-9]+){2,}' | tr '|' '\n' ;;
esac
}

_mullion() {
    local program=$1 word=$2 previous=$3 command=${COMP_WORDS[1]} choices
    if ((COMP_CWORD == 1)); then
        choices="$("$program" --help | awk '/^  / { print $1 }') --help --version"
    elif [[ $word == -* ]]; then
        choices=$("$program" "$command" --help 2>/dev/null | grep -oE '^  (-., )?--[a-z-]+' | grep -oE -- '--.*')
    elif [[ $previous == --* ]]; then
        choices=$(_mullion_values "$program" "$command" "$previous" 2>/dev/null)
    elif [[ $previous == list ]]; then
        choices="attributes styles symbols rules operations"
    fi
    mapfile -t COMPREPLY < <(compgen -W "${choices:-}" -- "$word")
    if [[ ${COMPREPLY[0]:-} == *= ]]; then
        compopt -o nospace 2>/dev/null || true
    fi
}

complete -o default -F _mullion mullion
