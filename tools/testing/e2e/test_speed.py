# SPDX-License-Identifier: GPL-2.0
"""The speed targets. Simulated time is repeatable, so they can be asserted."""

from harness import TestCase, speed

# The figures are those of `make bench`, so they come from the same kernel.
CHECKERS = False


class Speed(TestCase):
    def test_the_stock_driver_takes_what_its_delays_add_up_to(self):
        # 80 cells, and two instructions a row. Each strobe is 60 us, then 45 us or 120 us.
        for name, strobes in [("4-bit, timed", 2), ("8-bit, timed", 1)]:
            expected = (88 * strobes * 60 + 80 * 45 + 8 * 120) / 1000
            cost = speed.cost("full frame", name, stock=True)
            self.assertEqual(cost.bytes, 88)
            self.assertAlmostEqual(cost.ms, expected, delta=0.15)
            self.assertAlmostEqual(cost.cpu_ms, expected, delta=0.15)

    def test_each_target_is_met(self):
        for target in speed.targets():
            with self.subTest(target.name):
                self.assertGreaterEqual(target.measure(), target.least)
                self.assertLessEqual(target.measure(), target.most)
