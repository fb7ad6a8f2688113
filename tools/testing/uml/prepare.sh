#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# prepare.sh [PACKAGE...]: refuse a machine that cannot run User-mode Linux,
# before anything is downloaded or built. Then install what every guest needs,
# and those packages.
set -eu

refuse() {
	printf '%s\n' "This machine cannot run User-mode Linux, which the tests and the demo use:" \
		"$@" >&2
	exit 1
}

[ "$(uname -m)" = x86_64 ] || refuse "it needs x86-64, and this is $(uname -m)."

# bubblewrap may have rights that unshare lacks, so it is the judge if it is here.
if command -v bwrap >/dev/null; then
	try() { bwrap --unshare-all --ro-bind / / --dev /dev --proc /proc true; }
elif [ "$(id -u)" -eq 0 ]; then
	try() { unshare --mount-proc --pid --net --ipc --uts --fork true; }
else
	try() { unshare --map-root-user --mount-proc --pid --net --ipc --uts --fork true; }
fi
why=$(try 2>&1) || refuse "its guests are confined by namespaces, and none can be made here." \
	"$why" "An unprivileged container or a plain chroot does that. Use a virtual machine."

exec "$(dirname "$0")/../../packaging/need.sh" bc bison bubblewrap device-tree-compiler flex \
	gcc kmod libc6-dev libelf-dev make ncurses-bin python3 rsync xz-utils "$@"
