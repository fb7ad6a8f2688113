#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# local.sh install|uninstall PREFIX VERSION: install on this machine without a
# package. What was added goes in a manifest, so that any later checkout can
# take exactly that away.
set -eu

action=$1 prefix=$2 version=$3
lib=$prefix/lib/textlcd
PATH=$PATH:/usr/sbin:/sbin
umask 022

# shellcheck source=tools/packaging/system.sh
. "$(dirname "$0")/system.sh"

remove_files() {
	[ -f "$lib/manifest" ] || return 0
	old=$(sed -n 's|^/usr/src/textlcd-\([^/]*\)/dkms.conf$|\1|p' "$lib/manifest")
	[ -z "$(dkms status -m textlcd -v "$old")" ] || dkms remove -m textlcd -v "$old" --all
	tac "$lib/manifest" | while read -r path; do
		if [ -d "$path" ]; then
			rmdir --ignore-fail-on-non-empty "$path"
		else
			rm -f "$path"
		fi
	done
}

# The modes of folders that exist are not ours to change, so no cp -a.
add_files() {
	find "$1" -mindepth 1 -printf '/%P\n' | while read -r path; do
		if [ ! -d "$1$path" ]; then
			cp -P "$1$path" "$path"
		elif [ -d "$path" ]; then
			continue
		else
			mkdir "$path"
		fi
		echo "$path"
	done >"$tmp/manifest"
	echo "$lib/manifest" | cat "$tmp/manifest" - >"$lib/manifest"
}

install() {
	refuse_the_unsupported
	# An archive drops old kernels, and then the next boot's headers will do.
	# shellcheck disable=SC2046 # lists of names
	tools/packaging/need.sh --if-available $(header_packages)
	# shellcheck disable=SC2046
	can_run $(kernels_with_headers) ||
		die "there are no headers for Linux $running, so nothing of textlcd is installed." \
			"Run sudo apt full-upgrade, reboot, and try again. A kernel that did not come" \
			"from a package, as from rpi-update, needs /lib/modules/$running/build."
	# All by name: some systems, such as DietPi, install nothing that is only recommended.
	tools/packaging/need.sh dkms device-tree-compiler gcc kmod libc6-dev ncurses-bin passwd

	# Build elsewhere: root's files in the checkout would be in its owner's way.
	tmp=$(mktemp -d)
	trap 'rm -rf "$tmp"' EXIT
	make -s install O="$tmp/build" DESTDIR="$tmp/root" PREFIX="$prefix"
	remove_files
	# cron looks only in /usr/bin and /bin.
	if [ "$prefix" != /usr ] && [ ! -e /usr/bin/lcdctl ] && [ ! -L /usr/bin/lcdctl ]; then
		mkdir -p "$tmp/root/usr/bin"
		ln -s "$prefix/bin/lcdctl" "$tmp/root/usr/bin/lcdctl"
	fi
	add_files "$tmp/root"
	dkms add -m textlcd -v "$version" >/dev/null
	"$lib/setup" add
}

uninstall() {
	[ -f "$lib/manifest" ] || die "not installed in $prefix."
	"$lib/setup" remove
	remove_files
}

[ "$(id -u)" -eq 0 ] || die "this needs root. Run: sudo make $action"
! is_installed textlcd || die "the package is installed. Run: sudo apt remove textlcd"

case $action in
install) install ;;
uninstall) uninstall ;;
esac
