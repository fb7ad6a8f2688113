#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# The driver and the overlays on an emulated Raspberry Pi 3, under Linux 6.12
# and under the newest kernel that Debian has. KERNELS=6.12-rt takes PREEMPT_RT.
set -eu

cd "$(dirname "$0")/../../.."
here=tools/testing/pi
. tools/testing/lib/check.sh
. tools/testing/pi/guest.sh
tools/packaging/need.sh gcc-arm-linux-gnueabihf libc6-dev-armhf-cross bubblewrap

tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT

make -s O="$tmp" overlays "$tmp/include/linux/textlcd.h"
dtc -q -@ -o "$tmp/second.dtbo" $here/second.dts
for program in ioctls race; do
	arm-linux-gnueabihf-gcc -Wall -Wextra -Werror -O2 -static -pthread -I"$tmp/include" \
		-o "$tmp/$program" $here/$program.c
done

unused_ioctls() {
	sed -n 's/^#define \(TEXTLCD_[A-Z_]*\)\s*_IO.*/\1/p' drivers/textlcd/uapi/textlcd.h |
		while read -r name; do grep -qw "$name" $here/ioctls.c || echo "$name"; done
}
check "the 32-bit program leaves no ioctl out" gives "" unused_ioctls

guests=
# shellcheck disable=SC2086 # a list of versions
for version in ${KERNELS:-6.12 newest}; do
	guest_kernel "$version"
	pi=$tmp/$release
	guests="$guests $release"
	guest_root "$pi"
	guest_module "$pi" i2c-bcm2835
	guest_module "$pi" pwm-bcm2835
	guest_module "$pi" ledtrig-timer
	guest_module "$pi" leds-gpio
	echo "blacklist pwm-bcm2835" >"$pi/etc/modprobe.d/later.conf"
	cp "$tmp/ioctls" "$tmp/race" "$pi"
	check "$release: no warnings" \
		tools/testing/builds/module.sh arm64 "$version" "$pi/lib/modules/$release"
	guest_boot "$pi" $here/in-guest.sh "$tmp"/overlays/*.dtbo "$tmp/second.dtbo" &
done
wait

for release in $guests; do
	guest_report "$tmp/$release"
	check "$release: the edges on the GPIOs decode to the text" \
		gives "$(printf 'Hello from a Pi,\n twice round')" glass "$tmp/$release" 16 2
done
summary
