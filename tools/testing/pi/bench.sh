#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Run in-bench.sh on the emulated Pi with instructions counted, and print its
# figures for bench.py.
set -eu

cd "$(dirname "$0")/../../.."
here=tools/testing/pi
. tools/testing/pi/guest.sh
tools/packaging/need.sh cpp libc6-dev-arm64-cross

tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT
pi=$tmp/pi

guest_kernel 6.12
guest_counted
guest_root "$pi"
guest_stock "$pi"
tools/testing/builds/module.sh arm64 6.12 "$pi/lib/modules/$release"
printf 'blacklist %s\n' textlcd hd44780 >"$pi/etc/modprobe.d/later.conf"
aarch64-linux-gnu-gcc -Wall -Wextra -Werror -O2 -static -o "$pi/frames" $here/frames.c
cpp -undef -x assembler-with-cpp $here/bench.dts | dtc -q -@ -o "$tmp/bench.dtbo"

guest_boot "$pi" $here/in-bench.sh "$tmp/bench.dtbo"
ran_to_the_end guest "$pi.log" "$pi.qemu" >"$tmp/end" || { cat "$tmp/end" >&2 && exit 1; }
grep -E '^(time|share): ' "$pi.log"
