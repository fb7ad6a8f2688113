# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Completion for lcdctl. The commands, questions and boards come from its help.

_lcdctl() {
	local cur=${COMP_WORDS[COMP_CWORD]} prev=${COMP_WORDS[COMP_CWORD - 1]} at=1 words=

	# bash makes three words of --board=x.
	[[ $cur == = ]] && cur=
	[[ $prev == = ]] && prev=${COMP_WORDS[COMP_CWORD - 2]}
	while ((at < COMP_CWORD)) && [[ ${COMP_WORDS[at]} == [-=]* ||
		${COMP_WORDS[at - 1]} =~ ^(=|-d|--device|--area|--align)$ ]]; do
		((at++))
	done

	case $((COMP_CWORD - at)):${COMP_WORDS[at]}:$prev in
	0:*:-d | 0:*:--device) words=$(compgen -G '/dev/lcd*') ;;
	0:*:--align) words='left center right' ;;
	0:*:--area) ;;
	0:*) words=$("$1" --help | sed -nE 's/^  ([a-z]+) .*/\1/p; s/^  (-., | +)(--[a-z]+).*/\2/p') ;;
	*:setup:--board) words=$("$1" setup --help | sed '1,/^Boards/d') ;;
	*:setup:--kind) words='gpio backpack plate module' ;;
	*:setup:--rom) words='a00 a02 cyrillic st7066-0b st7032 ascii' ;;
	*:setup:--split | *:setup:--active-low) words='yes no' ;;
	*:setup:*) words=$("$1" setup --help | grep -o -- '--[a-z][a-z-]*' | sort -u) ;;
	[13]:cursor:*) words='off underline blink both' ;;
	1:contrast:*) words='manual auto off' ;;
	1:backlight:*) words='on off' ;;
	1:pattern:*) words='ruler blocks' ;;
	1:release:*) words='all' ;;
	1:show:* | 2:glyph:*) compopt -o default 2>/dev/null ;;
	esac
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$cur")
}

complete -F _lcdctl lcdctl
