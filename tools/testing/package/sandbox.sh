#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# sandbox.sh SHARED HEADERS CCACHE COMMAND...: run COMMAND, as root, in a
# copy-on-write view of this machine that looks like a Pi with the kernel of
# those headers. $CHANGES shows how it differs from $MACHINE. Only what it writes
# in the folders SHARED and CCACHE outlives it.
set -eu

[ $$ -eq 1 ] || exec unshare --mount --pid --net --fork --kill-child "$0" "$@"

shared=$1 headers=$2 ccache=$3
shift 3
release=${headers##*/linux-headers-}
layers=$(mktemp -d -p "$shared")
root=$layers/root

mount -t tmpfs tmpfs "$layers"
mkdir "$root" "$layers/upper" "$layers/work"
mount -t overlay -o "lowerdir=/,upperdir=$layers/upper,workdir=$layers/work" overlay "$root"

# This machine's kernels, DKMS modules and daemons are no part of the copy.
rm -rf "${root:?}/boot" "$root/usr/lib/modules" "$root/var/lib/dkms" "$root/run"
mkdir -p "$root/boot/firmware/overlays" "$root/usr/lib/modules/$release" "$root/var/lib/dkms"
ln -s "$headers" "$root/usr/lib/modules/$release/build"
cp "$headers/.config" "$root/boot/config-$release"
echo "dtparam=audio=on" >"$root/boot/firmware/config.txt"
echo "Other overlays are here too." >"$root/boot/firmware/overlays/README"

mount -t proc proc "$root/proc"
mount -t tmpfs tmpfs "$root/dev"
for device in null zero urandom; do
	touch "$root/dev/$device"
	mount --bind /dev/$device "$root/dev/$device"
done
ln -s /proc/self/fd "$root/dev/fd"
ln -s fd/1 "$root/dev/stdout"
ln -s fd/2 "$root/dev/stderr"

# share MODE FOLDER [AS]: these may be on other file systems than /.
share() {
	mkdir -p "$root${3:-$2}"
	mount --bind -o "$1" "$2" "$root${3:-$2}"
}
share ro "$PWD"
share ro "${headers%/usr/src/*}"
share rw "$shared"
share rw "$ccache" /run/ccache
share ro "$layers/upper" /run/changes
share ro / /run/machine

# DKMS cross-builds here, but does not know it.
mkdir "$root/run/bin"
ln -s /usr/bin/aarch64-linux-gnu-strip "$root/run/bin/strip"

exec chroot "$root" env -i -C "$PWD" PATH=/run/bin:/usr/local/bin:/usr/sbin:/usr/bin HOME=/root \
	DEBIAN_FRONTEND=noninteractive RELEASE="$release" CHANGES=/run/changes \
	MACHINE=/run/machine DEBIAN_KERNEL_USE_CCACHE=1 CCACHE_DIR=/run/ccache \
	CCACHE_SLOPPINESS=include_file_mtime,include_file_ctime "$@"
