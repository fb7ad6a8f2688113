# SPDX-License-Identifier: GPL-2.0
"""An idle display wakes the processor for its refresh, and for nothing else."""

import re
import time
from pathlib import Path

from harness import TestCase, kernel

TRACING = Path("/sys/kernel/tracing")


class Idle(TestCase):
    def wakeups(self, seconds):
        """Count the occasions on which the driver's thread, work items or timers run."""
        events = [TRACING / "events" / name / "enable" for name in (
            "workqueue/workqueue_execute_start", "timer/timer_expire_entry",
            "timer/hrtimer_expire_entry", "sched/sched_wakeup")]
        ours = set(re.findall(r" (\S+)\t\[textlcd\]", Path("/proc/kallsyms").read_text()))
        (TRACING / "trace").write_text("")
        for event in events:
            event.write_text("1")
        time.sleep(seconds)
        for event in events:
            event.write_text("0")
        ran = re.findall(r"([\d.]+): .*(?:function[ =]|wakeup: comm=)(\w+)",
                         (TRACING / "trace").read_text())
        times = [float(stamp) for stamp, name in ran if name in ours | {"textlcd"}]
        # The trace's clock moves in ticks, and a refresh may span a few.
        return sum(later - earlier > 0.05 for earlier, later in zip([0, *times], times))

    def test_a_trigger_that_follows_the_idle_loop_wakes_nothing(self):
        lcd = self.display(backlight="gpio")
        lcd["refresh_ms"] = 0
        kernel.put(Path("/sys/class/leds/lcd0::backlight/trigger"), "idle")
        calls = int(kernel.get(kernel.DEBUGFS / "hooks/idle_calls"))
        lcd.sync()
        self.assertEqual(self.wakeups(10), 0)
        self.assertGreater(int(kernel.get(kernel.DEBUGFS / "hooks/idle_calls")), calls)

    def test_nothing_runs_but_the_refresh(self):
        lcd = self.display("8x1", readable=True, backlight="pwm", contrast=True)
        lcd["cursor"] = "blink"
        lcd.write("idle")
        self.assertEqual(self.wakeups(35), 3)
        self.assertEqual(lcd["statistics/refreshes"], "3")

        lcd["refresh_ms"] = 0
        before = lcd.panel.counters()
        self.assertEqual(self.wakeups(100), 0)
        self.assertEqual(lcd.panel.since(before)["calls"], 0)
        self.assertGlass(lcd, "idle")
