#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# module.sh ARCH VERSION FOLDER [MAKE ARGUMENT...]: build a copy of the driver at W=1
# against Debian's headers, and put textlcd.ko in FOLDER. Only warnings are printed.
set -eu

top=$(cd "$(dirname "$0")/../../.." && pwd)
cache=${TEXTLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/textlcd}
headers=$("$top/tools/testing/builds/debian.sh" headers "$1" "$2")
triplet=$(dpkg-architecture -a "$1" -q DEB_HOST_GNU_TYPE 2>/dev/null)
unset MAKEFLAGS MFLAGS MAKELEVEL

# ccache wants the same paths each time. It repeats warnings, so hides nothing.
export CCACHE_DIR="$cache/ccache"
export CCACHE_SLOPPINESS=include_file_mtime,include_file_ctime
dir=$cache/builds/$1-$2
mkdir -p "$dir"
exec 9>"$dir.lock"
flock 9
folder=$3
shift 3

rm -rf "$dir/drivers"
mkdir "$dir/drivers"
cp -Rp "$top/drivers/textlcd" "$dir/drivers"
cp "$top/Makefile" "$dir"
make -s -C "$dir" clean
make -s -C "$dir" -j"$(nproc)" KDIR="$headers" CROSS_COMPILE="$triplet-" W=1 \
	DEBIAN_KERNEL_USE_CCACHE=1 KCFLAGS=-g0 CONFIG_DEBUG_INFO_BTF_MODULES= "$@"
cp "$dir/drivers/textlcd/textlcd.ko" "$folder"
