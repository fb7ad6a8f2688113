#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# incremental.sh SOURCES OBJECTS COMMAND...: bring the copy of the driver in
# SOURCES up to date, and build it with COMMAND, which must print nothing.
# OBJECTS are reused only from a silent build, so that no warning gets lost.
set -eu

top=$(cd "$(dirname "$0")/../../.." && pwd)
sources=$1 objects=$2
shift 2
unset MAKEFLAGS MFLAGS MAKELEVEL

[ -f "$objects/silent" ] || rm -rf "$objects"
rm -f "$objects/silent"
mkdir -p "$sources" "$objects"
# By content, because every file of a fresh clone looks new.
rsync --recursive --checksum --delete --exclude-from="$top/.gitignore" \
	"$top/drivers/textlcd/" "$sources"

if ! output=$("$@" 2>&1) || [ -n "$output" ]; then
	printf '%s\n' "$output" >&2
	exit 1
fi
touch "$objects/silent"
