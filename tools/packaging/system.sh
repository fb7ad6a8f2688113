# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# What installing must know of the system. The package's preinst includes this too.

running=$(uname -r)

die() {
	printf 'textlcd: %s\n' "$@" >&2
	exit 1
}

is_installed() { [ "$(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null)" = installed ]; }

# While an image is being made, the running kernel is another system's.
runs_own_kernel() { [ -d "/lib/modules/$running" ]; }

# flavour RELEASE: rpi-2712, raspi, arm64. An upgrade boots the newest of the same.
flavour() { echo "$1" | sed -E 's/^[^-]*(-(rpi)?[0-9][0-9.]*)?-?//'; }

kernels_with_headers() {
	for build in /lib/modules/*/build; do
		[ ! -f "$build/Makefile" ] || basename "${build%/build}"
	done
}

# Of the kernels on standard input, print the one that the next boot should run.
next_kernel() {
	while read -r kernel; do
		if ! runs_own_kernel || [ "$(flavour "$kernel")" = "$(flavour "$running")" ]; then
			echo "$kernel"
		fi
	done | sort -V | tail -n 1
}

# can_run KERNEL...: one of them is running, or will be after a reboot.
can_run() {
	next=$(printf '%s\n' "$@" | next_kernel)
	printf '%s\n' "$@" | grep -qxF "$running" && return
	[ -n "$next" ] || return 1
	! runs_own_kernel || [ "$(printf '%s\n' "$running" "$next" | sort -V | tail -n 1)" = "$next" ]
}

# The running kernel's headers, and the package that brings those of each later one.
header_packages() {
	if runs_own_kernel && [ ! -f "/lib/modules/$running/build/Makefile" ]; then
		echo "linux-headers-$running"
	fi
	if runs_own_kernel && is_installed "linux-image-$(flavour "$running")"; then
		echo "linux-headers-$(flavour "$running")"
	elif is_installed raspberrypi-kernel; then
		echo raspberrypi-kernel-headers
	fi
}

refuse_the_unsupported() {
	runs_own_kernel || return 0
	# The headers' package depends on a 64-bit compiler.
	case $(uname -m):$(dpkg --print-architecture 2>/dev/null) in
	aarch64:armhf | aarch64:armel)
		die "this is a 32-bit system on a 64-bit kernel, as 32-bit Raspberry Pi OS is on a" \
			"Pi 4 or 5, and it cannot build modules. Install the 64-bit system. Do not set" \
			"arm_64bit=0: a Pi 4 may then not boot. Nothing has been changed."
		;;
	esac
	case $running in
	[1-5].* | 6.0.*) die "Linux $running is too old: 6.1 is needed. Nothing has been changed." ;;
	esac
}
