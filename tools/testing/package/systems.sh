#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# systems.sh CLONE DEB: install on mocks of the systems that people have. Only
# sandbox.sh may run this. Their apt and DKMS are stand-ins that keep a record.
set -eu

clone=$1 deb=$2
mountpoint -q "${CHANGES:?}"
. tools/testing/lib/check.sh
mock=/run/mock
real_query=$(command -v dpkg-query)
real_dpkg=$(command -v dpkg)

stub() { printf '#!/bin/sh\n%s\n' "$2" >"/run/bin/$1" && chmod +x "/run/bin/$1"; }

# shellcheck disable=SC2016 # expanded when they run
{
	stub uname 'case $1 in -r) cat /run/mock/release ;; -m) echo aarch64 ;; *) echo Linux ;; esac'
	stub dpkg '[ "$1" != --print-architecture ] || exec cat /run/mock/arch; exec '"$real_dpkg"' "$@"'
	stub dpkg-query 'for name; do :; done
		[ "$name" != textlcd ] || exec '"$real_query"' "$@"
		grep -qxF -e "$name" /run/mock/installed && echo installed'
	stub apt-cache 'grep -qxF -e "$3" /run/mock/archive && echo Filename:'
	stub apt-get 'for name; do case $name in -* | *=* | update | install) continue ;; esac
		echo "$name" | tee -a /run/mock/installed >>/run/mock/fetched
		dir=/lib/modules/${name#linux-headers-}
		[ ! -d "$dir" ] || { mkdir -p "$dir/build/include" && touch "$dir/build/Makefile"; }
		done'
	stub dkms 'case $1 in
		install) [ -e /run/mock/broken ] || echo "$7" >>/run/mock/built ;;
		status) ! grep -qxF -e "${7:-}" /run/mock/built || echo "textlcd: installed" ;;
		esac'
}

# system RELEASE ARCH: start afresh, with the tools but no kernel.
system() {
	rm -rf $mock /lib/modules/* /boot/firmware /boot/config* /etc/flash-kernel
	mkdir -p $mock /boot/firmware
	echo "$1" >$mock/release
	echo "$2" >$mock/arch
	echo "dtparam=audio=on" >/boot/firmware/config.txt
	printf '%s\n' dkms device-tree-compiler gcc kmod libc6-dev ncurses-bin passwd >$mock/installed
	touch $mock/archive $mock/fetched $mock/built
}

# kernel RELEASE [headers]
kernel() {
	mkdir -p "/lib/modules/$1"
	touch "/boot/config-$1"
	[ $# -eq 1 ] || { mkdir -p "/lib/modules/$1/build/include" && touch "/lib/modules/$1/build/Makefile"; }
}

has() { printf '%s\n' "$@" >>$mock/installed; }
offers() { printf '%s\n' "$@" >>$mock/archive; }
record() { sort -u "$mock/$1" | xargs; }
add() { make -C "$clone" install; }
says() { { "$2" >/run/log 2>&1 && grep -E "$1" /run/log; } || ! cat /run/log; }
add_package() { dpkg --install "$deb"; }
untouched() { [ ! -e /usr/local/bin/lcdctl ] && [ ! -e /usr/bin/lcdctl ] && ! getent group textlcd; }

system 6.12.62+rpt-rpi-v8 armhf
kernel 6.12.62+rpt-rpi-v8
kernel 6.12.62+rpt-rpi-v7 headers
check "32-bit Pi OS on a Pi 4 is refused" refuses "Install the 64-bit system" add
check "the package refuses it too" refuses "Install the 64-bit system" add_package
check "and nothing was fetched" gives "" record fetched
check "or installed" untouched

system 5.15.84-v8+ arm64
kernel 5.15.84-v8+ headers
check "an old kernel is refused" refuses "too old" add

system 6.12.70-v8+ arm64
kernel 6.12.70-v8+
kernel 6.12.62+rpt-rpi-v8 headers
check "a kernel from rpi-update is refused" refuses "no headers for Linux 6.12.70-v8" add
check "before anything is installed" untouched

# A Pi 5 after an upgrade. The archive no longer has the old kernel.
upgraded() {
	system 6.6.51+rpt-rpi-2712 arm64
	kernel 6.6.51+rpt-rpi-2712
	kernel 6.12.62+rpt-rpi-2712 headers
	kernel 6.12.62+rpt-rpi-v8 headers
	has linux-image-rpi-2712 linux-headers-rpi-2712
}
for way in add_package add; do
	upgraded
	check "$way: after an upgrade it asks for a reboot" says "6.12.62.rpt-rpi-2712. Reboot" $way
	check "$way: the Pi 5's next kernel has the module" \
		gives "6.12.62+rpt-rpi-2712 6.12.62+rpt-rpi-v8" record built
	[ $way = add ] || dpkg --purge textlcd >/dev/null 2>&1
done
upgraded
touch $mock/broken
check "a build that fails is not reported as done" refuses "NOT READY" add
upgraded
rm /boot/firmware/config.txt
echo "The file has moved to /boot/firmware/config.txt" >/boot/config.txt
check "nor is a boot partition that is not mounted" refuses "mount /boot/firmware" add

system 6.12.62+rpt-rpi-v8 arm64
kernel 6.12.62+rpt-rpi-v8
echo linux-image-rpi-v8 >$mock/installed
offers linux-headers-rpi-v8 linux-headers-6.12.62+rpt-rpi-v8
check "DietPi: it says what it installs" says "Installing.* gcc .*libc6-dev" add
check "DietPi: it is ready" grep "Now run: sudo lcdctl setup" /run/log
check "DietPi: nothing is left to Recommends" gives "device-tree-compiler dkms gcc kmod libc6-dev \
linux-headers-6.12.62+rpt-rpi-v8 linux-headers-rpi-v8 ncurses-bin passwd" record fetched

read_only() { mount --bind -o ro /boot/firmware /boot/firmware; }
check "DietPi: it can be removed" make -C "$clone" uninstall
read_only
check "a read-only boot partition is named, with its cure" refuses "remount,rw /boot/firmware," add
umount /boot/firmware
make -C "$clone" uninstall >/dev/null
add_package >/dev/null
lcdctl setup --yes --board=gpio >/dev/null 2>&1
read_only
remove_package() { dpkg --purge textlcd; }
check "it does not stop the package's removal" says "textlcd.dtbo stays.*remount" remove_package
check "which leaves nothing else" untouched
umount /boot/firmware

system 6.17.0-1004-raspi arm64
kernel 6.17.0-1004-raspi
has linux-image-raspi
offers linux-headers-raspi linux-headers-6.17.0-1004-raspi
printf '[all]\nos_prefix=current/\n[tryboot]\nos_prefix=new/\n[all]\n' >/boot/firmware/config.txt
mkdir -p /etc/flash-kernel /boot/firmware/current/overlays /boot/firmware/new/overlays
touch /boot/firmware/current/overlays/README /boot/firmware/new/overlays/README
check "Ubuntu: it is ready" says "Now run" add
check "Ubuntu: its headers were found" \
	gives "linux-headers-6.17.0-1004-raspi linux-headers-raspi" record fetched
for folder in /boot/firmware/current /boot/firmware/new /etc/flash-kernel/dtbs; do
	check "Ubuntu: the overlays are in $folder" ls $folder/overlays/textlcd-i2c.dtbo
done
check "Ubuntu: it can be removed" make -C "$clone" uninstall
check "Ubuntu: no overlay is left" gives "" find /boot /etc/flash-kernel -name 'textlcd*'
echo "systems: done"
