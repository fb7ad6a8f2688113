#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# sparse.sh FLAG... FILE: sparse, for kbuild's CHECK. sparse can give up on a
# file without a word, so add a fault after the last line, which it must find.
set -eu

# Under make -s, kbuild throws standard output away.
exec >&2

file=${!#}
canary=$(mktemp --suffix=-canary.c)
trap 'rm -f "$canary"' EXIT
printf '#include "%s"\nstatic int canary(int __user *p) { return *p; }\n' \
	"$(realpath "$file")" >"$canary"

found="^$canary:2:.*dereference of noderef expression"
report=$(sparse "${@:1:$#-1}" "$canary" 2>&1) || true
grep -q "$found" <<<"$report" || echo "$file: sparse did not reach the end"
grep -v -e "$found" -e "^$canary: note: in included file" <<<"$report" || true
