# SPDX-License-Identifier: GPL-2.0
"""What real boards do to a driver: queued writes, slow wires and half-wired panels."""

import time
from pathlib import Path

from harness import FULL, Raw, kernel
from harness.device import DeviceCase

STOCK = {"compatible": "hit,hd44780"}


class Wires(DeviceCase):
    def test_gpio_writes_that_queue_behind_a_sleeping_link(self):
        for readable in (False, True):
            with self.display(readable=readable, gpio={"wake-ns": 3000}) as lcd:
                lcd.write("over PCIe")
                self.assertGlass(lcd, "over PCIe")

    def test_the_fall_of_a_stretched_strobe_does_not_queue_with_the_next_data(self):
        lcd = self.display(props=STOCK, gpio={"wake-ns": 3000, "access-ns": 10})
        lcd.write("over PCIe")
        self.assertGlass(lcd, "over PCIe")

    def test_a_stock_node_keeps_every_margin_of_the_stock_driver(self):
        for bus in (4, 8):
            margins = []
            for wiring in ({"driver": "stock"}, {"props": STOCK}):
                with self.display(bus=bus, **wiring) as lcd:
                    lcd.write("\fone\ntwo\x1b[LC\x1b[LG01f;\x00")
                    margins.append({name: lcd.panel[f"least_{name}_ns"] for name in
                                    ("setup", "strobe", "after_data", "after_instruction")})
            for name, stock in margins[0].items():
                self.assertGreaterEqual(stock, 20_000)
                self.assertGreaterEqual(margins[1][name], stock, name)

    def test_an_adapter_that_does_not_state_its_clock_may_run_at_400_khz(self):
        designware = {"compatible": "snps,designware-i2c", "default-clock-hz": 400_000}
        lcd = self.display(bus="i2c", khz=190, i2c=designware)
        lcd.write("fast by default")
        self.assertGlass(lcd, "fast by default")

    def test_one_that_is_known_to_run_at_100_khz_gets_four_bytes_a_cell(self):
        for compatible in ("brcm,bcm2835-i2c", "brcm,bcm2711-i2c", "i2c-gpio"):
            with self.display(bus="i2c", i2c={"compatible": compatible}) as lcd:
                lcd.sync()
                before = lcd.panel.counters()
                lcd.write("x" * 80)
                self.assertLess(lcd.panel.since(before)["calls"], 4 * 83, compatible)

    def test_one_whose_clock_is_unknown_does_not_hold_a_slow_bus_for_longer(self):
        lcd = self.display(bus="i2c", i2c={"compatible": None})
        lcd.write("x" * 80)
        self.assertGlass(lcd, *["x" * 20] * 4)
        self.assertLessEqual(lcd.panel["i2c_longest_ns"], 3_100_000)

    def test_a_stock_node_bears_the_slow_wires_that_the_stock_driver_does(self):
        for wiring in ({"driver": "stock"}, {"props": STOCK}):
            with self.display(sim={"edge-ns": 19000}, **wiring) as lcd:
                lcd.write("slow wires")
                self.assertGlass(lcd, "slow wires")

    def test_a_longer_execution_time_cures_slow_wires(self):
        lcd = self.display(sim={"edge-ns": 2000})
        lcd.write("slow")
        self.assertEqual(set(lcd.panel.violations()), {"address_setup", "e_high"})
        lcd.panel.forgive()
        lcd["exec_time_us"] = 90
        self.assertGlass(lcd, "slow")

    def test_a_fast_bit_banged_i2c_bus(self):
        lcd = self.display(bus="i2c", khz=190, i2c={"i2c-gpio,delay-us": 1})
        lcd.write("bit-banged")
        self.assertGlass(lcd, "bit-banged")

    def test_a_panel_that_never_reads_back_is_not_cleared_at_each_try(self):
        lcd = self.display(readable=True, props={"rw-gpios": Raw("<&gpio0 12 0>")})
        self.assertFails("EIO", lcd.write, "R/W is grounded")
        before = lcd.panel.counters()
        time.sleep(5)
        change = lcd.panel.since(before)
        self.assertGreater(change["data_writes"], 0)
        self.assertEqual((change["clears"], change["blanks"]), (0, 0))
        lcd.unbind()
        lcd.panel.forgive()


class Power(DeviceCase):
    def test_the_pwms_stop_for_system_sleep_and_come_back(self):
        lcd = self.display(backlight="pwm", contrast=True)
        lcd.write("text")
        before = lcd.panel.counters()
        kernel.suspend_and_resume()
        lcd.sync()
        self.assertEqual(lcd.panel.since(before)["backlight_changes"], 2)
        self.assertEqual((lcd.panel["backlight"], lcd.panel["contrast_duty"]), (FULL, FULL * 0.15))
        self.assertGlass(lcd, "text")

    def test_the_pwms_come_back_after_a_chip_has_reset_them_at_unbind(self):
        lcd = self.display(backlight="pwm", contrast=True)
        lcd.write("text")
        lcd.unbind()
        self.assertEqual((lcd.panel["backlight"], lcd.panel["contrast_duty"]), (0, 0))
        lcd.bind()
        lcd.sync()
        self.assertEqual((lcd.panel["backlight"], lcd.panel["contrast_duty"]), (FULL, FULL * 0.15))

    def test_unbind_leaves_the_light_on_even_with_a_trigger(self):
        lcd = self.display(bus="i2c")
        kernel.put(Path("/sys/class/leds/lcd0::backlight/trigger"), "timer")
        kernel.put(Path("/sys/class/leds/lcd0::backlight/delay_off"), 0)
        lcd.write("text")
        lcd.unbind()
        self.assertEqual(lcd.panel["backlight"], FULL)
        self.assertGlass(lcd, "text")
