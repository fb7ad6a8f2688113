#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Run every linter over the files that git knows or would add.
set -u
cd "$(dirname "$0")/../.." || exit
. tools/testing/lib/check.sh
out=${O:-build}/lint
mkdir -p "$out"

tools/packaging/need.sh flake8 gcc git man-db mypy perl python3-sphinx python3-typeshed \
	shellcheck xz-utils || exit
linux=$(tools/testing/kernel/build.sh source 6.12) || exit

files() { git ls-files --cached --others --exclude-standard -- "$@"; }

# Without the ./ the top Kconfig seems to hold its own name.
checkpatch() {
	files '*.[ch]' '*Kconfig' 'Documentation/ABI/*' |
		sed 's|^Kconfig$|./&|' | xargs -n 8 -P "$(nproc)" \
		"$linux/scripts/checkpatch.pl" --strict --no-tree --terse --show-types --file
}

kernel_doc() { files 'drivers/*.[ch]' | xargs "$linux/scripts/kernel-doc" -none -Wall -Werror; }

shell() { files | xargs grep -IlE '^(#!/bin/(ba)?sh|# shellcheck shell)' | xargs shellcheck -x; }

python_style() { files '*.py' | xargs /usr/bin/flake8 --max-line-length=100; }

python_types() {
	files '*.py' ':!*/test_*.py' |
		MYPYPATH=tools/testing xargs /usr/bin/mypy --strict --cache-dir="$out/mypy"
}

# layer FOLDER ALLOWED: print the headers that its files reach elsewhere, by any
# chain of includes, and should not.
layer() (
	cd "drivers/${1%/*}" || exit
	gcc -MM -MG '-DIS_ENABLED(x)=1' "${1#*/}"/*.[ch] | tr -s ' \134' '\n' | grep '\.h$' |
		xargs realpath -qe --relative-base=. | sort -u | grep -vE "^(${1#*/}/|$2)" |
		sed "s|^|$1 reaches |"
)

# The table in Documentation/design.rst.
layers() {
	facts='uapi/|hd44780.h|compat.h'
	picture="$facts|screen/|charset/"
	! {
		layer textlcd/user "$picture|text/|levels/|worker/worker.h|display.h|value.h"
		layer textlcd/worker "$picture|levels/|panel/|bus/bus.h"
		layer textlcd/levels "$facts|panel/chip.h|bus/bus.h|value.h"
		layer textlcd/text "$picture"
		layer textlcd/panel "$picture|bus/bus.h"
		layer textlcd/screen "$picture"
		layer textlcd/charset "$facts"
		layer textlcd/bus "$facts|probe.h"
		layer textlcd-sim/providers 'board/|panel/'
		grep -Hn '#include "\.\./panel' drivers/textlcd-sim/providers/*
		layer textlcd-sim/board 'panel/'
		layer textlcd-sim/panel '$'
		grep -rn '#include ".*textlcd/' drivers/textlcd-sim
		git ls-files ':(glob)drivers/textlcd/*' | sed -n '17s/.*/over 16 files at the top/p'
	} | grep .
}

manual() { /usr/bin/sphinx-build -qWC -D project=textlcd Documentation "$out/html"; }

man_page() { ! man --warnings -l tools/lcdctl/lcdctl.1 2>&1 >/dev/null | grep .; }

for linter in checkpatch kernel_doc layers shell python_style python_types manual man_page; do
	check "$linter" "$linter"
done
summary
