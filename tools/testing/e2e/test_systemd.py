# SPDX-License-Identifier: GPL-2.0
"""The manual's units, its crontab line and its journal, under real systemd, udev and cron."""

import fcntl
import os
import signal
import socket
import struct
import time

from harness import FOR_EVER, FULL, TestCase, wait_for
from recipes import RECIPES, await_glass
from systemd import System

CHECKERS = False
PACKAGES = ["procps"]

SIOCSIFFLAGS, SIOCSIFADDR = 0x8914, 0x8916
UNITS = {"lcd-address.service": RECIPES["address"], "lcd-dark.service": RECIPES["dark"]}


def set_address(address):
    """The interface is a dummy, which sends nothing."""
    with socket.socket() as any_socket:
        fcntl.ioctl(any_socket, SIOCSIFFLAGS, struct.pack("16sH22x", b"dummy0", 1))
        fcntl.ioctl(any_socket, SIOCSIFADDR, struct.pack("16sH2x4s16x", b"dummy0", socket.AF_INET,
                                                         socket.inet_aton(address)))


class Booted(TestCase):
    """The tests share one boot, and the last of them ends it."""

    system = None

    def setUp(self):
        # A unit that is still stopping, after the last test's display, would not be started.
        time.sleep(1)
        set_address("192.0.2.7")
        self.lcd = self.display(bus="i2c")
        if not self.system:
            type(self).system = System({f"etc/systemd/system/{name}": text
                                        for name, text in UNITS.items()}, enable=[*UNITS])
            self.addClassCleanup(self.system.power_off)
        self.await_address("192.0.2.7")

    def await_address(self, address):
        await_glass(self.lcd, "kitchen", address, "", "")

    def assertUnits(self, *states):
        self.assertEqual(self.system.systemctl("is-active", *UNITS).split(), list(states))

    def main_process(self):
        return self.system.systemctl("show", "--value", "-pMainPID", "lcd-address")

    def test_1_they_start_at_boot_and_stop_and_start_with_the_device(self):
        self.assertUnits("active", "active")
        self.lcd.unbind()
        time.sleep(30)
        self.assertUnits("inactive", "inactive")
        set_address("192.0.2.8")
        self.lcd.bind()
        self.await_address("192.0.2.8")
        self.assertUnits("active", "active")

    def test_2_they_outlive_a_failed_panel(self):
        before = self.main_process()
        self.lcd.panel["fail_calls"] = FOR_EVER
        time.sleep(25)
        self.assertEqual(self.lcd["health"], "failed")
        self.lcd.panel["fail_calls"] = 0
        set_address("192.0.2.9")
        self.await_address("192.0.2.9")
        self.assertUnits("active", "active")
        self.assertEqual(self.main_process(), before)
        self.lcd.panel.forgive()

    def test_3_the_address_goes_when_its_unit_dies_or_is_stopped(self):
        stopped = ["lcd-address has", "stopped", "", ""]
        self.system.systemctl("kill", "--signal=KILL", "lcd-address")
        await_glass(self.lcd, *stopped, seconds=2)
        self.await_address("192.0.2.7")
        self.system.systemctl("stop", "lcd-address")
        await_glass(self.lcd, *stopped, seconds=2)

    def test_4_the_journal(self):
        self.system.systemctl("stop", "lcd-address")
        with self.system.start("sh", "-euc", RECIPES["journal"]) as shell:
            try:
                time.sleep(1)
                self.system.run("systemd-cat", "printf", r"one\n21°C\nFree space in MB: 12345")
                await_glass(self.lcd, "    - Journal -", "one", "21°C", "Free space in MB: 12")
            finally:
                os.killpg(shell.pid, signal.SIGKILL)

    def test_5_cron(self):
        self.system.systemctl("stop", "lcd-address")
        self.system.write("recipe", RECIPES["cron"])
        self.system.run("crontab", "/recipe")
        self.system.systemctl("start", "cron")
        wait_for(lambda: self.lcd.panel.text()[0][15:] == time.strftime("%H:%M"), 130, step=1)
        self.system.systemctl("stop", "cron")

    def test_6_the_panel_is_dark_after_shutdown(self):
        self.assertEqual(self.lcd.panel["backlight"], FULL)
        self.system.power_off()
        self.lcd.shutdown()
        self.assertGlass(self.lcd)
        self.assertEqual(self.lcd.panel["backlight"], 0)
