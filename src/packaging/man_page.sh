#!/usr/bin/env bash
# Prints mullion(1), made from the help of the given program, so that the two cannot differ.
set -euo pipefail
program=$1

# Usages and examples keep their lines, and flags become tagged paragraphs.
help_as_roff() {
    "$program" "$1" --help | sed -e 's/\\/\\e/g' -e 's/-/\\-/g' -e "s/'/\\\\(aq/g" -e 's/`/\\(ga/g' | awk '
        /^$/ { if (verbatim) print ".fi"; verbatim = 0; print ".PP"; next }
        /^(Usage|Examples?):/ { print ".nf"; verbatim = 1 }
        verbatim { print; next }
        /^[A-Z][A-Za-z ]*:$/ { print ".I " $0; next }
                /^  \\-/ { split($0, columns, /  +/); print ".TP\n.B " columns[2] "\n\\&" columns[3]; next }
{ print "\\&" $0 }'
}

cat <<ROFF
.TH MULLION 1 "" "$("$program" --version)"
.SH NAME
mullion \- detailed 3D buildings from footprints and a few wishes
.SH SYNOPSIS
.B mullion
.IR COMMAND " [" flags ]
.br
.B mullion \-\-version
.SH COMMANDS
ROFF
for command in $("$program" --help | awk '/^  / { print $1 }'); do
    echo ".SS $command"
    help_as_roff "$command"
done
cat <<'ROFF'
.SH EXIT STATUS
0 when done, even if some footprints were skipped; 1 for input that cannot be used, or any warning under
.BR \-\-strict ;
2 for a malformed command line; 130 when interrupted.
A run that fails leaves old outputs as they were.
.SH ENVIRONMENT
.TP
.B MULLION_DATA
A folder with rulebase, controlgrammar and styles, in place of the installed ones.
.SH FILES
.TP
.I PREFIX/share/mullion
The shipped rules and styles, their schema rulebase/mullion.rng, and the studio.
.TP
.I PREFIX/share/doc/mullion
The manual, which starts at README.md, and the samples.
ROFF
